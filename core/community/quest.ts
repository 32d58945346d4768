import { listDecks } from '../decks/decks.ts'
import { noteDeed, setDeedPossible } from '../habits/quests/today.ts'
import type { Actor } from '../learners/learner.ts'

/** The feed's quest is dealt only to those who have cards, and have taken part in it of their own accord. */
export async function noteTakingPart(actor: Actor): Promise<void> {
  if (!(await listDecks(actor)).some((deck) => deck.noteCount > 0)) return
  await noteDeed(actor, 'community')
  await setDeedPossible(actor, 'community', true)
}
