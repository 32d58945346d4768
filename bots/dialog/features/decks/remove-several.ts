import { createHash } from 'node:crypto'
import { z } from 'zod'
import { type Deck, listDecks, owns } from '../../../../core/decks/decks.ts'
import { removeDeckEverywhere } from '../../../../core/flows/group-decks.ts'
import { type Preference, preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import { pageOf } from '../../../../core/paging.ts'
import { deckId } from '../../../../db/ids.ts'
import { sum } from '../../../../lib/statistics.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, danger, headed, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { pagedConfirmScreen } from '../../widgets/phone.ts'
import { tickButtons, tickLines } from '../../widgets/tick-list.ts'
import { deckUseLines } from '../groups/deck-uses.ts'
import * as actions from './actions.ts'
import { decksScreen } from './deck-screens.ts'

const PER_PAGE = 10
const NAME_CHARACTERS = 32

const ticks = z.array(deckId)
export const TICKED: Preference<z.infer<typeof ticks>> = { name: 'tickedDecks', schema: ticks, initial: [] }

export const removeSeveralRoutes: ActionRoute[] = [
  onPress(actions.beginTicking, async (context) => {
    await setPreference(context, TICKED, [])
    return tickScreen(context, 0)
  }),
  onPress(actions.showTicks, tickScreen),
  onPress(actions.tickDeck, async (context, id, isOn, index) => {
    const others = (await tickedDecks(context)).flatMap((deck) => (deck.id === id ? [] : [deck.id]))
    await setPreference(context, TICKED, isOn ? [...others, id] : others)
    return tickScreen(context, index)
  }),
  onPress(actions.askRemoveTicked, confirmTickedScreen),
  onPress(actions.removeTicked, async (context, confirmed) => {
    const decks = await tickedDecks(context)
    // An older question named other decks, so its "Yes" does not hold for these.
    if (confirmed !== digestOf(decks)) return confirmTickedScreen(context)
    for (const { id } of decks) await removeDeckEverywhere(context, id)
    await setPreference(context, TICKED, [])
    return headed([context.t('decks-removed', { count: decks.length })], await decksScreen(context))
  }),
]

async function tickedDecks(context: DialogScope): Promise<Deck[]> {
  const ids = preferenceOf(context, TICKED)
  return (await listDecks(context)).filter(({ id }) => ids.includes(id))
}

function digestOf(decks: readonly Deck[]): string {
  return createHash('sha256')
    .update(decks.map(({ id }) => id).join())
    .digest('base64url')
    .slice(0, 16)
}

async function tickScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const [decks, ids] = [await listDecks(context), preferenceOf(context, TICKED)]
  const count = decks.filter(({ id }) => ids.includes(id)).length
  const page = pageOf(decks, index, PER_PAGE)
  const rows = page.items.map(({ id, name }) => {
    const isOn = ids.includes(id)
    return { text: clipLine(name, NAME_CHARACTERS), isOn, payload: actions.tickDeck(id, isOn ? 0 : 1, page.index) }
  })
  return screen({
    lines: [bold(t('decks-tick-ask')), '', ...tickLines(rows, page.offset), '', pageLine(t, page)],
    buttons: [
      ...tickButtons(rows, page.offset),
      pager(t, page, actions.showTicks),
      [
        backButton(context, actions.showDecks(0)),
        count > 0 && danger(t('button-delete-ticked', { count }), actions.askRemoveTicked()),
      ],
    ],
  })
}

async function confirmTickedScreen(context: DialogScope, index = 0): Promise<Screen> {
  const { t } = context
  const decks = await tickedDecks(context)
  if (decks.length === 0) return decksScreen(context)
  const [own, followed] = [decks.filter((deck) => owns(context, deck)), decks.filter((deck) => !owns(context, deck))]
  const nameOf = ({ name }: Deck): string => clipLine(name, NAME_CHARACTERS)
  const listOf = (some: readonly Deck[]): string[] => some.map((deck) => `• ${nameOf(deck)}`)
  const losses: string[] = []
  for (const deck of own) {
    const uses = (await deckUseLines(context, deck)).filter(Boolean)
    if (uses.length > 0) losses.push('', `${nameOf(deck)}:`, ...uses)
  }
  const lines = [
    ...(own.length > 0
      ? [bold(t('decks-delete-ask', { notes: sum(own.map(({ noteCount }) => noteCount)) })), ...listOf(own)]
      : []),
    ...losses,
    '',
    ...(followed.length > 0 ? [bold(t('decks-leave-ask')), ...listOf(followed)] : []),
  ]
  const yes = danger(
    t(own.length > 0 ? 'button-yes-delete' : 'button-yes-remove'),
    actions.removeTicked(digestOf(decks)),
  )
  return pagedConfirmScreen(context, { lines, index, turnTo: actions.askRemoveTicked }, yes, actions.showTicks(0))
}
