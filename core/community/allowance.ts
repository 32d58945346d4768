import { tally } from '../habits/daily-progress.ts'
import { saveDailyProgress, todaysProgress } from '../habits/daily-progress-store.ts'
import type { LearnerScope } from '../learners/learner.ts'

type Writing = 'posts' | 'comments'

/** Counted in the day's tallies, so that deleting a post does not restore the allowance. */
export async function writtenToday(actor: LearnerScope, kind: Writing): Promise<number> {
  return (await todaysProgress(actor)).tallies[kind] ?? 0
}

export async function countWriting(actor: LearnerScope, kind: Writing): Promise<void> {
  const daily = await todaysProgress(actor)
  tally(daily, { [kind]: 1 })
  await saveDailyProgress(actor, daily)
}
