import { listDecks } from '../../../../core/decks/decks.ts'
import { assignDeck, type DeckChoice, unassignDeck } from '../../../../core/groups/assign.ts'
import { assignedDecks, offeredDecks } from '../../../../core/groups/assigned.ts'
import { loadGroup, type MyGroup, may } from '../../../../core/groups/group.ts'
import { mayShare } from '../../../../core/groups/loans.ts'
import { pageOf } from '../../../../core/paging.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, button, italic, pager, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { deckMenu } from '../decks/deck-picker.ts'
import * as actions from './actions.ts'
import { groupRoute, isInPublic, translatorFor } from './audience.ts'
import { personalButton } from './controls.ts'
import { daysScreen } from './schedule-screens.ts'

const DECKS_A_PAGE = 10

export const deckRoutes: ActionRoute[] = [
  onPress(actions.showDecks, (context, id) =>
    unlessRefused(loadGroup(context, id, 'manage-decks'), (group) => assignedScreen(context, group)),
  ),
  onPress(actions.chooseDeck, (context, id, flow, page) =>
    unlessRefused(loadGroup(context, id, 'manage-decks'), (group) => chooseDeckScreen(context, group, flow, page)),
  ),
  onPress(
    actions.assignDeck,
    groupRoute((context, id, flow: actions.Flow, choice: DeckChoice) =>
      unlessRefused(assignDeck(context, id, choice), (group) =>
        flow === 'setup' && may(group, 'change-rules')
          ? daysScreen(context, group, flow)
          : assignedScreen(context, group),
      ),
    ),
    { inGroups: true },
  ),
  onPress(actions.unassignDeck, (context, id, deck) =>
    unlessRefused(unassignDeck(context, id, deck), (group) => assignedScreen(context, group)),
  ),
]

/** A menu of the decks that the learner may share, and the buttons that go under it. */
export async function sharableDecks(
  context: DialogScope,
  { index, except = [] }: { index: number; except?: readonly DeckId[] },
  payloads: { pick: (choice: DeckChoice) => string; page: (index: number) => string },
): Promise<Required<Pick<ScreenSpec, 'menu' | 'buttons'>>> {
  const { t } = context
  const decks = (await listDecks(context)).filter((deck) => mayShare(context, deck) && !except.includes(deck.id))
  const page = pageOf(decks, index, DECKS_A_PAGE)
  return {
    menu: deckMenu(t, page.items, payloads.pick),
    buttons: [pager(t, page, payloads.page), [button(t('group-button-starter'), payloads.pick('starter'))]],
  }
}

/** The names of someone's decks are personal, so in public they are chosen in the private chat. */
export async function chooseDeckScreen(
  context: DialogScope,
  group: MyGroup,
  flow: actions.Flow,
  index = 0,
): Promise<Screen> {
  const { id } = group
  const t = translatorFor(context, group)
  const pick = (choice: DeckChoice): string => actions.assignDeck(id, flow, choice)
  const page = (at: number): string => actions.chooseDeck(id, flow, at)
  const lines = [bold(t('group-deck-title', { flow, name: group.name })), t('group-deck-body')]
  if (isInPublic(context)) {
    const own = personalButton(context.abilities, button(t('group-button-own-deck'), page(0)), `gdeck_${id}`)
    return screen({ lines, buttons: [[own], [button(t('group-button-starter'), pick('starter'))]] })
  }
  const except = (await assignedDecks(context, id)).map((deck) => deck.id)
  const { menu, buttons } = await sharableDecks(context, { index, except }, { pick, page })
  const way =
    flow === 'setup'
      ? button(t('group-button-later'), actions.chooseDays(id, flow, 0))
      : backButton(context, actions.showDecks(id))
  return screen({ lines: [...lines, italic(t('group-deck-hint'))], menu, buttons: [...buttons, [way]] })
}

async function assignedScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  const t = translatorFor(context, group)
  const decks = await assignedDecks(context, group.id)
  const offered = new Set((await offeredDecks(context, group.id)).map(({ id }) => id))
  return screen({
    lines: [
      bold(t('group-decks-title', { name: group.name })),
      ...decks.map(({ id, name, noteCount }) =>
        offered.has(id) ? t('group-deck-row', { name, count: noteCount }) : t('group-deck-hidden', { name }),
      ),
      '',
      italic(t(decks.length > 0 ? 'group-decks-hint' : 'group-decks-none')),
    ],
    menu: {
      placeholder: t('group-menu-unassign'),
      options: decks.map(({ id, name }) => ({
        label: t('group-option-unassign', { name }),
        payload: actions.unassignDeck(group.id, id),
      })),
    },
    buttons: [
      [
        backButton(context, actions.manage(group.id)),
        primary(t('group-button-assign'), actions.chooseDeck(group.id, 'later', 0)),
      ],
    ],
  })
}
