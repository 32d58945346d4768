import { sql } from 'kysely'
import type { LearnerData } from '../learners/learner-data.ts'

export const teachingData: LearnerData = {
  tables: ['workHandouts'],

  async merge({ tx, learner }, from) {
    await sql`
      update work_handouts set learner_id = ${learner.id} where learner_id = ${from}
      and work_id not in (select work_id from work_handouts where learner_id = ${learner.id})`.execute(tx)
  },

  export: async ({ tx, learner }) => ({
    setWork: await tx
      .selectFrom('workHandouts')
      .innerJoin('setWork', 'setWork.id', 'workId')
      .innerJoin('groups', 'groups.id', 'groupId')
      .innerJoin('decks', 'decks.id', 'deckId')
      .select(['groups.name as group', 'decks.name as deck', 'tag', 'workHandouts.day'])
      .where('learnerId', '=', learner.id)
      .orderBy('workHandouts.day')
      .execute(),
  }),
}
