import type { Deck } from '../../../core/decks/decks.ts'
import { loadPage } from '../../../core/paging.ts'
import type { DeckId } from '../../../db/ids.ts'
import { bold, pageLine, pager, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { ActionButton, Screen } from '../screen.ts'

const DECKS_PER_PAGE = 8

interface Picker {
  readonly title: string
  readonly decks: readonly Deck[]
  readonly index: number
  readonly pick: (id: DeckId) => string
  readonly turnTo: (index: number) => string
  readonly buttons: readonly ActionButton[]
}

export async function deckPicker(
  { t }: Context,
  { title, decks, index, pick, turnTo, buttons }: Picker,
): Promise<Screen> {
  const page = await loadPage({ index, size: DECKS_PER_PAGE, total: decks.length }, (from, count) =>
    decks.slice(from, from + count),
  )
  return screen({
    lines: [bold(title), pageLine(t, page)],
    menu: {
      placeholder: t('pick-a-deck'),
      options: page.items.map(({ id, name }) => ({ label: name, payload: pick(id) })),
    },
    buttons: [pager(t, page, turnTo), buttons],
  })
}
