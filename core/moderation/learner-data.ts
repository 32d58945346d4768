import type { LearnerData } from '../learners/learner-data.ts'

export const moderationData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
