import type { LearnerData } from '../learners/learner-data.ts'

export const assistantData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
