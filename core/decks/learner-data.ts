import { type RawBuilder, sql } from 'kysely'
import type { LearnerData } from '../learners/learner-data.ts'
import { listDecks } from './decks.ts'
import { purgeOwnedBy } from './purge.ts'

export const decksData: LearnerData = {
  tables: ['decks', 'enrollments', 'marks'],

  async merge({ tx, learner }, from) {
    await tx.updateTable('decks').set({ ownerId: learner.id }).where('ownerId', '=', from).execute()
    // Where the two studied a deck in different directions, both sets of cards stay in use.
    await sql`
      insert into enrollments as own (learner_id, deck_id, directions, style, created_at)
      select ${learner.id}, deck_id, directions, style, created_at from enrollments where learner_id = ${from}
      on conflict (learner_id, deck_id) do update set
        directions = case when own.directions = excluded.directions then own.directions else 'both' end,
        style = coalesce(nullif(own.style, 'flip'), excluded.style),
        created_at = least(own.created_at, excluded.created_at)`.execute(tx)
    // A card can show one wording only, so the other's is kept in the mnemonic.
    await sql`
      insert into marks as own (learner_id, note_id, starred, tags, front, back, mnemonic)
      select ${learner.id}, note_id, starred, tags, front, back, mnemonic from marks where learner_id = ${from}
      on conflict (learner_id, note_id) do update set
        starred = own.starred or excluded.starred,
        tags = own.tags || array(select tag from unnest(excluded.tags) as tag where tag <> all(own.tags)),
        front = coalesce(own.front, excluded.front),
        back = coalesce(own.back, excluded.back),
        mnemonic = nullif(concat_ws(E'\n',
          own.mnemonic,
          nullif(excluded.mnemonic, own.mnemonic),
          case when own.front <> excluded.front then excluded.front end,
          case when own.back <> excluded.back then excluded.back end), '')`.execute(tx)
  },

  async export(actor) {
    const { tx, learner } = actor
    return {
      decks: await tx.selectFrom('decks').selectAll().where('ownerId', '=', learner.id).orderBy('id').execute(),
      notes: await tx
        .selectFrom('notes')
        .innerJoin('decks', 'decks.id', 'notes.deckId')
        .select(['notes.id', 'deckId', 'front', 'back', 'details', 'reversed', 'sourceId'])
        .select(['notes.createdAt', 'notes.deletedAt'])
        .where('ownerId', '=', learner.id)
        .orderBy('notes.id')
        .execute(),
      decksStudied: (await listDecks(actor)).map(({ id, name, directions, style }) => ({
        id,
        name,
        directions,
        style,
      })),
      marks: await tx.selectFrom('marks').selectAll().where('learnerId', '=', learner.id).orderBy('noteId').execute(),
    }
  },

  /** A deck with followers is left as one that its owner deleted: theirs to study, and gone once they all leave. */
  async erase(actor) {
    const { tx, now, learner } = actor
    await tx.deleteFrom('enrollments').where('learnerId', '=', learner.id).execute()
    await tx.updateTable('decks').set({ deletedAt: now }).where('ownerId', '=', learner.id).execute()
    await purgeOwnedBy(actor, learner.id)
  },

  media: mediaInNotes(sql`select details, owner_id from notes join decks on decks.id = notes.deck_id`),
}

/** Turns a query for notes' fields as JSON, with their owners, into a query for `LearnerData.media`. */
export function mediaInNotes(notes: RawBuilder<unknown>): RawBuilder<unknown> {
  return sql`
    select ref ->> 'hash' as hash, learner_id
    from (${notes}) as written (note, learner_id),
      jsonb_array_elements(coalesce(note -> 'frontMedia', '[]') || coalesce(note -> 'backMedia', '[]')) as ref
    where note ?| '{frontMedia,backMedia}'`
}
