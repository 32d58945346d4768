import { sql } from 'kysely'
import type { LearnerData } from '../learners/learner-data.ts'
import { nicknameIn } from '../learners/nickname.ts'

export const catalogData: LearnerData = {
  tables: ['deckPasses', 'deckRatings', 'authorFollows'],

  async merge({ tx, learner: { id } }, from) {
    await sql`
      insert into deck_passes (learner_id, deck_id)
      select ${id}, deck_id from deck_passes where learner_id = ${from}
      on conflict do nothing`.execute(tx)
    await sql`
      insert into deck_ratings (learner_id, deck_id, stars)
      select ${id}, deck_id, stars from deck_ratings where learner_id = ${from}
      on conflict do nothing`.execute(tx)
    await sql`
      insert into author_follows (learner_id, author_id)
      select ${id}::bigint, author_id from author_follows where learner_id = ${from} and author_id <> ${id}
      union select learner_id, ${id} from author_follows where author_id = ${from} and learner_id <> ${id}
      on conflict do nothing`.execute(tx)
    // One account may have rated the other's deck.
    await sql`
      delete from deck_ratings
      where learner_id = ${id} and deck_id in (select id from decks where owner_id in (${id}, ${from}))`.execute(tx)
  },

  async export({ tx, learner }) {
    return {
      sharedDecks: await tx
        .selectFrom('listings')
        .innerJoin('decks', 'decks.id', 'listings.deckId')
        .select(['name', 'visibility', 'code', 'level', 'topic', 'listedAt', 'hiddenAt'])
        .where('ownerId', '=', learner.id)
        .execute(),
      deckLinksOpened: await tx.selectFrom('deckPasses').select('deckId').where('learnerId', '=', learner.id).execute(),
      deckRatings: await tx
        .selectFrom('deckRatings')
        .select(['deckId', 'stars'])
        .where('learnerId', '=', learner.id)
        .execute(),
      authorsFollowed: await tx
        .selectFrom('authorFollows')
        .innerJoin('learners', 'learners.id', 'authorFollows.authorId')
        .select(nicknameIn('learners').as('nickname'))
        .where('learnerId', '=', learner.id)
        .execute(),
    }
  },

  async erase({ tx, learner }) {
    const theirs = tx.selectFrom('decks').select('id').where('ownerId', '=', learner.id)
    await tx.deleteFrom('listings').where('deckId', 'in', theirs).execute()
  },
}
