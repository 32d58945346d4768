import type { LearnerId } from '../ids.ts'

export interface HabitTables {
  reminders: {
    learnerId: LearnerId
    /** Minutes after midnight, on the learner's clock. */
    time: number
    nextAt: Date
  }
}
