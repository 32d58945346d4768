import type { LearnerData } from '../learners/learner-data.ts'

export const catalogData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
