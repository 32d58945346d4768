import { findDecks } from '../../../../core/decks/decks.ts'
import { findTag } from '../../../../core/decks/tags.ts'
import type { LearnerScope } from '../../../../core/learners/learner.ts'
import { type Refusal, refuse } from '../../../../core/refusal.ts'
import type { Selection } from '../../../../core/scheduling/queues.ts'
import type { DeckId } from '../../../../db/ids.ts'
import { fold } from '../../../../lib/fold.ts'
import { SCREEN_LIMITS } from '../../contract/screen.ts'

export function selectionOf(deck: DeckId | undefined): Selection {
  return deck === undefined ? {} : { deckIds: [deck] }
}

/** What a command's argument names: everything if it is empty, else a `#tag` or a deck. */
export async function namedSelection(actor: LearnerScope, name: string): Promise<Selection | Refusal> {
  if (name === '') return {}
  const isTag = /^#./.test(name)
  const tag = isTag && (await findTag(actor, name))
  if (tag) return { tag }
  const [deck] = await findDecks(actor, name)
  if (deck) return selectionOf(deck.id)
  return isTag ? refuse('no-such-tag', { tag: name }) : refuse('no-such-deck', { name })
}

/** A deck may well be called "Test" or "100 verbs", so this is asked before an argument is taken apart. */
export async function isDeckName(actor: LearnerScope, text: string): Promise<boolean> {
  return text !== '' && (await findDecks(actor, text)).some((deck) => fold(deck.name) === fold(text))
}

export async function suggestDecks(actor: LearnerScope, typed: string): Promise<string[]> {
  const names = (await findDecks(actor, typed)).map((deck) => deck.name)
  return [...new Set(names)].slice(0, SCREEN_LIMITS.menuOptions)
}
