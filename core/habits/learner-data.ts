import type { LearnerData } from '../learners/learner-data.ts'
import { mergeHabits } from './merge.ts'

const EXPORTED_AS = {
  habits: 'progress',
  habitDays: 'studyDays',
  xpEntries: 'xp',
  rewards: 'coinsAndGems',
  deckMastery: 'mastery',
  pauses: 'holidayPauses',
  xpFlags: 'xpFlags',
  reminders: 'reminders',
} as const

const tables = Object.keys(EXPORTED_AS) as (keyof typeof EXPORTED_AS)[]

export const habitsData: LearnerData = {
  tables,
  merge: mergeHabits,
  async export({ tx, learner }) {
    const exported: Record<string, unknown> = {}
    for (const table of tables) {
      const rows = await tx.selectFrom(table).selectAll().where('learnerId', '=', learner.id).execute()
      exported[EXPORTED_AS[table]] = rows.map(({ learnerId: _own, ...row }) => row)
    }
    return exported
  },
}
