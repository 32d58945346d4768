import type { LearnerData } from '../learners/learner-data.ts'

export const importingData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
