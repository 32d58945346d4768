import { listDecks } from '../decks/decks.ts'
import { recordQuestEvent, setQuestEventPossible } from '../habits/quests/today.ts'
import type { LearnerScope } from '../learners/learner.ts'

/** The feed's quest is assigned only to learners who have cards and have used the feed unprompted. */
export async function noteTakingPart(actor: LearnerScope): Promise<void> {
  if (!(await listDecks(actor)).some((deck) => deck.noteCount > 0)) return
  await recordQuestEvent(actor, 'community')
  await setQuestEventPossible(actor, 'community', true)
}
