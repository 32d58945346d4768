import { listDecks } from '../decks/decks.ts'
import { tally } from '../habits/daily-progress.ts'
import { saveDailyProgress, todaysProgress } from '../habits/daily-progress-store.ts'
import { recordQuestEvent, setQuestEventPossible } from '../habits/quests/today.ts'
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

/** The feed's quest is assigned only to learners who have cards and have used the feed unprompted. */
export async function noteTakingPart(actor: LearnerScope): Promise<void> {
  if (!(await listDecks(actor)).some((deck) => deck.noteCount > 0)) return
  await recordQuestEvent(actor, 'community')
  await setQuestEventPossible(actor, 'community', true)
}
