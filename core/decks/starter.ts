import type { DeckId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { FALLBACK_LANGUAGE, ownLanguage, type ReadyDeck, readyDecksFor } from './ready/list.ts'
import { followReadyDeck } from './ready/store.ts'

/** What a newcomer to a language is offered: decks that they can read the backs of, their own language first. */
export function firstDecks(actor: LearnerScope, language: string): ReadyDeck[] {
  const own = ownLanguage(actor)
  const decks = readyDecksFor(language, own)
  return [...new Set([own, FALLBACK_LANGUAGE])].flatMap((back) => decks.filter((deck) => deck.backLanguage === back))
}

/** For someone who wants a deck and has not said which: German, or English for those who speak it already. */
export function starterDeck(actor: LearnerScope): ReadyDeck {
  const [deck] = firstDecks(actor, ownLanguage(actor) === 'de' ? 'en' : 'de')
  if (!deck) throw new Error('The ready decks are missing from fixtures/decks')
  return deck
}

export function followStarterDeck(actor: LearnerScope): Promise<DeckId> {
  return followReadyDeck(actor, starterDeck(actor))
}
