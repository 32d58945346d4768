import type { LearnerData } from '../learners/learner-data.ts'

export const groupsData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
