import type { Deck } from '../../../core/decks/decks.ts'
import { loadPage } from '../../../core/paging.ts'
import { pager } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { ActionButton, Menu } from '../screen.ts'

const DECKS_PER_PAGE = 10

/** One page of decks to pick from, with the buttons that turn it. */
export async function deckMenu(
  { t }: Context,
  decks: readonly Deck[],
  index: number,
  payloads: { pick(deck: Deck): string; turn(index: number): string },
): Promise<{ menu: Menu; turning: ActionButton[] }> {
  const wanted = { index, size: DECKS_PER_PAGE, total: decks.length }
  const page = await loadPage(wanted, (from, count) => decks.slice(from, from + count))
  const options = page.items.map((deck) => ({ label: deck.name, payload: payloads.pick(deck) }))
  return { menu: { placeholder: t('notebook-pick-deck'), options }, turning: pager(t, page, payloads.turn) }
}
