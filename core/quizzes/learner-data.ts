import { sql } from 'kysely'
import { lockLearner } from '../learners/learner.ts'
import type { LearnerData } from '../learners/learner-data.ts'
import { leaveDrill } from './drills/round.ts'

export const quizzesData: LearnerData = {
  tables: ['quizzes', 'quizAnswers', 'drillAnswers'],

  /** Where both accounts answered the same question, the answer of the one that stays is kept. */
  async merge(into, from) {
    const { tx, learner } = into
    // One of two open rounds would be dropped with its answers unstored.
    for (const actor of [into, await lockLearner(into, from)]) if (actor) await leaveDrill(actor)
    await tx.updateTable('quizzes').set({ startedBy: learner.id }).where('startedBy', '=', from).execute()
    await sql`
      update quiz_answers set learner_id = ${learner.id} where learner_id = ${from}
      and (quiz_id, position) not in (select quiz_id, position from quiz_answers where learner_id = ${learner.id})`.execute(
      tx,
    )
    await sql`
      update drill_answers set learner_id = ${learner.id} where learner_id = ${from}
      and (drill_id, note_id) not in (select drill_id, note_id from drill_answers where learner_id = ${learner.id})`.execute(
      tx,
    )
  },

  /** An answer to a question that is still open would give its verdict away. */
  export: async ({ tx, learner }) => ({
    quizAnswers: await tx
      .selectFrom('quizAnswers')
      .innerJoin('quizzes', 'quizzes.id', 'quizId')
      .select(sql<string>`questions -> position::int -> 'prompt' ->> 'text'`.as('question'))
      .select(['attempt', 'points', 'elapsedMs', 'answeredAt'])
      .where('learnerId', '=', learner.id)
      .whereRef('position', '<', 'revealed')
      .orderBy('answeredAt')
      .execute(),
    drillAnswers: await tx
      .selectFrom('drillAnswers')
      .innerJoin('drills', 'drills.id', 'drillId')
      .innerJoin('groups', 'groups.id', 'groupId')
      .innerJoin('notes', 'notes.id', 'noteId')
      .select(['name as group', 'day', 'front as term', 'isRight', 'isShared'])
      .where('learnerId', '=', learner.id)
      .orderBy('day')
      .execute(),
  }),
}
