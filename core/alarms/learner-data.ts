import type { LearnerData } from '../learners/learner-data.ts'

export const alarmsData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
