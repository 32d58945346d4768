import { sql } from 'kysely'
import { mediaInNotes } from '../decks/learner-data.ts'
import type { LearnerData } from '../learners/learner-data.ts'

export const importingData: LearnerData = {
  tables: ['drafts', 'importTallies', 'exports'],
  media: sql`${mediaInNotes(sql`select note, learner_id from draft_rows join drafts on drafts.id = draft_id`)}
    union all select inspection -> 'picture' ->> 'hash', learner_id from drafts where inspection ? 'picture'`,

  /** The day's import count is not moved: it is deleted with the learner who is merged away. */
  async merge({ tx, learner }, from) {
    // Undo receipts are cleared: each names a range of log ids, which may now include the other learner's entries.
    await tx.updateTable('drafts').set({ learnerId: learner.id, receipt: null }).where('learnerId', '=', from).execute()
    await tx.updateTable('exports').set({ learnerId: learner.id }).where('learnerId', '=', from).execute()
  },

  async export({ tx, learner }) {
    const drafts = await tx
      .selectFrom('drafts')
      .select(['name', 'state', 'touchedAt'])
      .select((draft) =>
        draft
          .selectFrom('draftRows')
          .select(({ fn }) => fn.agg('json_agg', ['note']).orderBy('number').as('notes'))
          .whereRef('draftId', '=', 'drafts.id')
          .as('rows'),
      )
      .where('learnerId', '=', learner.id)
      .orderBy('id')
      .execute()
    return { drafts }
  },
}
