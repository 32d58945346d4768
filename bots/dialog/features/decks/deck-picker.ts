import type { Deck } from '../../../../core/decks/decks.ts'
import { pageOf } from '../../../../core/paging.ts'
import type { DeckId } from '../../../../db/ids.ts'
import { type ActionButton, type Menu, SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { pageLine, pager, type ScreenSpec, screen } from '../../widgets/compose.ts'

const DECKS_PER_PAGE = 8

interface Picker {
  readonly lines: ScreenSpec['lines']
  readonly decks: readonly Deck[]
  readonly index: number
  readonly pick: (id: DeckId) => string
  readonly turnTo: (index: number) => string
  readonly buttons: readonly ActionButton[]
}

export function deckPicker({ t }: DialogScope, { lines, decks, index, pick, turnTo, buttons }: Picker): Screen {
  const page = pageOf(decks, index, DECKS_PER_PAGE)
  return screen({
    lines: [...lines, pageLine(t, page)],
    menu: deckMenu(t, page.items, pick),
    buttons: [pager(t, page, turnTo), buttons],
  })
}

export function deckMenu(
  t: Translate,
  decks: readonly Pick<Deck, 'id' | 'name'>[],
  pick: (id: DeckId) => string,
): Menu {
  const options = decks.slice(0, SCREEN_LIMITS.menuOptions).map(({ id, name }) => ({ label: name, payload: pick(id) }))
  return { placeholder: t('pick-a-deck'), options }
}
