import { fold } from '../../lib/fold.ts'

/** The deck with just that name, or else the only one whose name holds it. */
export function deckNamed<Deck extends { name: string }>(decks: readonly Deck[], name: string): Deck | undefined {
  const wanted = fold(name)
  const found = decks.filter((deck) => fold(deck.name).includes(wanted))
  return found.length === 1 ? found[0] : found.find((deck) => fold(deck.name) === wanted)
}
