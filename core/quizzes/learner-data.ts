import type { LearnerData } from '../learners/learner-data.ts'

export const quizzesData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
