import type { LearnerData } from '../learners/learner-data.ts'

export const assistantData: LearnerData = {
  tables: ['modelCharges', 'modelAnswers', 'tips'],

  /** Cached answers are not moved: they are deleted with the learner who is merged away. */
  async merge({ tx, learner }, from) {
    for (const table of ['modelCharges', 'tips'] as const) {
      await tx.updateTable(table).set({ learnerId: learner.id }).where('learnerId', '=', from).execute()
    }
    await tx.updateTable('modelCharges').set({ spenderId: learner.id }).where('spenderId', '=', from).execute()
  },

  async export({ tx, learner: { id } }) {
    const answers = tx.selectFrom('modelAnswers').select(['answer', 'createdAt']).where('learnerId', '=', id)
    const tips = tx.selectFrom('tips').select(['kind', 'fields', 'createdAt']).where('learnerId', '=', id)
    const requests = tx.selectFrom('modelCharges').select(['tokens', 'createdAt']).where('spenderId', '=', id)
    return {
      assistant: {
        answers: await answers.orderBy('createdAt').execute(),
        tips: await tips.orderBy('createdAt').execute(),
        requests: await requests.orderBy('createdAt').execute(),
      },
    }
  },
}
