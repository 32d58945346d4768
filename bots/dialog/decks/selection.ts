import { findDecks } from '../../../core/decks/decks.ts'
import { fold } from '../../../core/fold.ts'
import type { Actor } from '../../../core/learners/learner.ts'
import type { Selection } from '../../../core/scheduling/queues.ts'
import type { DeckId } from '../../../db/ids.ts'
import { SCREEN_LIMITS } from '../screen.ts'

export function selectionOf(deck: DeckId | undefined): Selection {
  return deck === undefined ? {} : { deckIds: [deck] }
}

/** What a command's argument names: everything if it is empty, else a `#tag` or a deck. */
export async function namedSelection(actor: Actor, name: string, match?: 'exactly'): Promise<Selection | undefined> {
  if (name === '') return {}
  const [deck] = await findDecks(actor, name)
  if (deck && (!match || fold(deck.name) === fold(name))) return selectionOf(deck.id)
  return /^#./.test(name) ? { tag: name.slice(1) } : undefined
}

export async function suggestDecks(actor: Actor, typed: string): Promise<string[]> {
  const names = (await findDecks(actor, typed)).map((deck) => deck.name)
  return [...new Set(names)].slice(0, SCREEN_LIMITS.menuOptions)
}
