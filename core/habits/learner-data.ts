import type { LearnerData } from '../learners/learner-data.ts'

export const habitsData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
