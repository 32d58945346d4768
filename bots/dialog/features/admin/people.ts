import { openFlags } from '../../../../core/habits/flags.ts'
import { zoneOf } from '../../../../core/learners/learner.ts'
import { ITEMS, type PersonAct, REASONS, type Reason } from '../../../../core/moderation/acts.ts'
import {
  findLearners,
  type LearnerDetails,
  loadLearnerDetails,
  type Named,
} from '../../../../core/moderation/directory.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { LearnerId } from '../../../../db/ids.ts'
import type { Menu, Screen } from '../../contract/screen.ts'
import { type ActionRoute, type FormSpec, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, inRows, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { learnerLines, namedText } from './lines.ts'
import {
  type AdminContext,
  asOperator,
  backToAdmin,
  NUMBER_CHARACTERS,
  perform,
  SEARCH_CHARACTERS,
  submitAct,
} from './operator.ts'

const FLAGS_LISTED = 20
const REPORT_BAR_DAYS = 30

export const peopleRoutes: ActionRoute[] = [
  onPress(
    actions.showPeople,
    asOperator((context) => peopleScreen(context, '')),
  ),
  onForm(actions.findPeople, {
    open: asOperator(({ t }) => ({
      title: t('admin-people-title'),
      fields: [{ name: 'text', label: t('admin-field-person'), maxLength: SEARCH_CHARACTERS }],
    })),
    submit: asOperator((context, values) => peopleScreen(context, values('text'))),
  }),
  onPress(actions.showFlags, asOperator(flagsScreen)),
  onPress(actions.showPerson, asOperator(personReply)),

  onPress(
    actions.chooseReason,
    asOperator((context, id, measure) =>
      unlessRefused(loadLearnerDetails(context, id), (who) => reasonScreen(context, who, measure)),
    ),
  ),
  onPress(
    actions.sanction,
    asOperator((context, id, measure, reason) => act(context, sanctionOf(id, measure, reason))),
  ),
  onPress(
    actions.relieve,
    asOperator((context, learnerId, kind) => act(context, { kind, learnerId })),
  ),
  onPress(
    actions.barReports,
    asOperator((context, learnerId) => act(context, { kind: 'bar-reports', learnerId, days: REPORT_BAR_DAYS })),
  ),

  onPress(
    actions.chooseItem,
    asOperator((context, id) =>
      unlessRefused(loadLearnerDetails(context, id), (who) => {
        const items = ITEMS.map((item) => button(context.t(`admin-item-${item}`), actions.grant(id, item)))
        return screen({
          lines: [bold(namedText(who)), context.t('admin-grant-ask')],
          buttons: [...inRows(items, 2), [backButton(context, actions.showPerson(id))]],
        })
      }),
    ),
  ),
  onForm(actions.grant, {
    open: asOperator((context, _id, item) => amountForm(context, `admin-item-${item}`)),
    submit: asOperator((context, values, learnerId, item) =>
      submitAct(context, { kind: 'grant', learnerId, item, count: Number(values('amount')) }, () =>
        personReply(context, learnerId),
      ),
    ),
  }),
  onForm(actions.penalise, {
    open: asOperator((context) => amountForm(context, 'admin-button-penalise')),
    submit: asOperator((context, values, learnerId) =>
      submitAct(context, { kind: 'penalise', learnerId, xp: Number(values('amount')) }, () =>
        personReply(context, learnerId),
      ),
    ),
  }),
]

function act(context: AdminContext, wanted: PersonAct): Promise<Reply> {
  return perform(context, wanted, () => personReply(context, wanted.learnerId))
}

function sanctionOf(learnerId: LearnerId, measure: actions.Measure, reason: Reason): PersonAct {
  return typeof measure === 'number'
    ? { kind: 'suspend', learnerId, reason, days: measure }
    : { kind: measure, learnerId, reason }
}

function amountForm({ t }: AdminContext, titleKey: string): FormSpec {
  return {
    title: t(titleKey),
    fields: [{ name: 'amount', label: t('admin-field-count'), maxLength: NUMBER_CHARACTERS }],
  }
}

function peopleMenu({ t }: AdminContext, people: readonly Named<LearnerId>[]): Menu {
  const options = people.map((person) => ({ label: namedText(person), payload: actions.showPerson(person.id) }))
  return { placeholder: t('friends-menu'), options }
}

async function peopleScreen(context: AdminContext, text: string): Promise<Screen> {
  const { t } = context
  const people = await findLearners(context, text)
  return screen({
    lines: [bold(t('admin-people-title')), t(text ? 'admin-found' : 'admin-people-barred', { count: people.length })],
    menu: peopleMenu(context, people),
    buttons: [[backToAdmin(context), primary(t('button-search'), actions.findPeople())]],
  })
}

async function flagsScreen(context: AdminContext): Promise<Screen> {
  const { t } = context
  const flags = (await openFlags(context, FLAGS_LISTED)).map((flag) => ({ ...flag, id: flag.learnerId }))
  return screen({
    lines: [
      bold(t('admin-flags-title')),
      flags.length === 0 && t('admin-flags-none'),
      ...flags.map((flag) => `${flag.day} · ${namedText(flag)} · ${t(`admin-flag-${flag.reason}`)}`),
    ],
    menu: peopleMenu(context, [...new Map(flags.map((flag) => [flag.id, flag])).values()]),
    buttons: [[backToAdmin(context)]],
  })
}

function personReply(context: AdminContext, id: LearnerId): Promise<Reply> {
  const { t } = context
  const relief = (kind: Parameters<typeof actions.relieve>[1]) =>
    button(t(`admin-button-${kind}`), actions.relieve(id, kind))
  return unlessRefused(loadLearnerDetails(context, id), (who) =>
    screen({
      lines: [bold(namedText(who)), ...learnerLines(t, who, zoneOf(context))],
      buttons: [
        [
          button(t('admin-button-warn'), actions.chooseReason(id, 'warn')),
          button(t('admin-button-suspend'), actions.chooseReason(id, 7)),
          button(t('admin-button-ban'), actions.chooseReason(id, 'ban')),
        ],
        [who.suspendedUntil && relief('lift'), who.openFlags > 0 && relief('clear-flags')],
        [
          button(t('admin-button-grant'), actions.chooseItem(id)),
          button(t('admin-button-penalise'), actions.penalise(id)),
        ],
        [
          who.reporting.barredUntil
            ? relief('allow-reports')
            : button(t('admin-button-bar-reports'), actions.barReports(id)),
          button(t('admin-button-history'), actions.showAudit(0, id)),
        ],
        [backToAdmin(context)],
      ],
    }),
  )
}

function reasonScreen(context: AdminContext, who: LearnerDetails, measure: actions.Measure): Screen {
  const { t } = context
  const isSuspension = typeof measure === 'number'
  const otherLengths = actions.SUSPENSION_DAYS.filter((days) => isSuspension && days !== measure)
  return screen({
    lines: [bold(namedText(who)), isSuspension ? t('admin-ask-suspend', { days: measure }) : t(`admin-ask-${measure}`)],
    menu: {
      placeholder: t('reason-menu'),
      options: REASONS.map((reason) => ({
        label: t(`reason-${reason}`),
        payload: actions.sanction(who.id, measure, reason),
      })),
    },
    buttons: [
      otherLengths.map((days) => button(t('admin-button-days', { days }), actions.chooseReason(who.id, days))),
      [backButton(context, actions.showPerson(who.id))],
    ],
  })
}
