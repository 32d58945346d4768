import { DEFAULT_AMOUNTS, listAmounts } from '../../../../core/habits/economy.ts'
import type { Act } from '../../../../core/moderation/acts.ts'
import { listEventPlans } from '../../../../core/moderation/settings.ts'
import { pageOf } from '../../../../core/paging.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import { type ActionRoute, onForm, onPress, type Values } from '../../engine/feature.ts'
import { bold, button, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { eventLine } from './lines.ts'
import { type AdminContext, asOperator, backToAdmin, NUMBER_CHARACTERS, perform, submitAct } from './operator.ts'

const AMOUNTS_PER_PAGE = 9

const EVENT_FIELDS = [
  { name: 'title', maxLength: 60 },
  { name: 'from', maxLength: 10 },
  { name: 'to', maxLength: 10 },
  { name: 'multiplier', maxLength: NUMBER_CHARACTERS, optional: true },
  { name: 'cards', maxLength: NUMBER_CHARACTERS, optional: true },
]

export const economyRoutes: ActionRoute[] = [
  onPress(actions.showEconomy, asOperator(economyScreen)),
  onForm(actions.setAmount, {
    open: asOperator(({ t }, name) => {
      const field = { label: t('admin-field-amount'), hint: t('admin-field-amount-hint'), maxLength: NUMBER_CHARACTERS }
      return { title: name, fields: [{ ...field, name: 'amount', optional: true }] }
    }),
    submit: asOperator((context, values, name) => {
      const typed = values('amount')
      const act: Act = typed ? { kind: 'set-amount', name, amount: Number(typed) } : { kind: 'reset-amount', name }
      const index = Math.floor(Object.keys(DEFAULT_AMOUNTS).indexOf(name) / AMOUNTS_PER_PAGE)
      return submitAct(context, act, () => economyScreen(context, Math.max(0, index)))
    }),
  }),
  onPress(actions.showEvents, asOperator(eventsScreen)),
  onForm(actions.planEvent, {
    open: asOperator(({ t }) => ({
      title: t('admin-button-plan'),
      fields: EVENT_FIELDS.map((field) => ({ ...field, label: t(`admin-field-event-${field.name}`) })),
    })),
    submit: asOperator((context, values) => submitAct(context, eventIn(values), () => eventsScreen(context))),
  }),
  onPress(
    actions.cancelEvent,
    asOperator((context, name) => perform(context, { kind: 'cancel-event', name }, () => eventsScreen(context))),
  ),
]

/**
 * A form holds only five fields, so the event's name is made from its days. Planning the same days again replaces it.
 */
function eventIn(values: Values): Act {
  const [title, from, to, multiplier, cards] = [
    values('title'),
    values('from'),
    values('to'),
    values('multiplier'),
    values('cards'),
  ]
  const effects = { multiplier: Number(multiplier.replace(',', '.') || 1), cards: cards ? Number(cards) : null }
  return { kind: 'plan-event', name: `${from}-to-${to}`, title, from, to, ...effects }
}

async function economyScreen(context: AdminContext, index = 0): Promise<Screen> {
  const { t } = context
  const page = pageOf(Object.entries(await listAmounts(context)), index, AMOUNTS_PER_PAGE)
  const options = page.items.map(([name, amount]) => ({
    label: `${name}: ${amount}`,
    payload: actions.setAmount(name),
  }))
  return screen({
    lines: [bold(t('admin-economy-title')), t('admin-economy-about')],
    menu: { placeholder: t('admin-menu-amount'), options },
    buttons: [
      pager(t, page, actions.showEconomy),
      [backToAdmin(context), button(t('admin-events-title'), actions.showEvents())],
    ],
  })
}

async function eventsScreen(context: AdminContext): Promise<Screen> {
  const { t } = context
  const events = (await listEventPlans(context)).slice(-SCREEN_LIMITS.menuOptions)
  return screen({
    lines: [
      bold(t('admin-events-title')),
      events.length === 0 && t('admin-events-none'),
      ...events.map((event) => eventLine(t, event)),
    ],
    menu: {
      placeholder: t('admin-menu-cancel'),
      options: events.map(({ name, title }) => ({
        label: t('admin-option-cancel', { title }),
        payload: actions.cancelEvent(name),
      })),
    },
    buttons: [[backButton(context, actions.showEconomy()), primary(t('admin-button-plan'), actions.planEvent())]],
  })
}
