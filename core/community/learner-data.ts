import type { LearnerData } from '../learners/learner-data.ts'

export const communityData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
