import type { LearnerData } from '../learners/learner-data.ts'

export const leaguesData: LearnerData = { tables: [], merge: async () => {}, export: async () => ({}) }
