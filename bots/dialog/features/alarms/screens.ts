import { type Alarm, listAlarms } from '../../../../core/alarms/alarm-store.ts'
import {
  minutesLate,
  pageOfRings,
  passedInARow,
  scoreOf,
  WAKE_UP_SCORE,
  wakeUpScore,
} from '../../../../core/alarms/history.ts'
import { openRings, type Ring } from '../../../../core/alarms/ring-store.ts'
import { listDecks } from '../../../../core/decks/decks.ts'
import { zoneOf } from '../../../../core/learners/learner.ts'
import { pageOf } from '../../../../core/paging.ts'
import { MINUTE_MS } from '../../../../lib/clock.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, danger, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen, go, homeButton } from '../../widgets/navigation.ts'
import { bitsOf, weekdayRows } from '../../widgets/weekdays.ts'
import { askZone } from '../settings/actions.ts'
import * as actions from './actions.ts'
import { alarmName, cardsText, clockText, DAY_PRESETS, dateText, daysText, waitText } from './alarm-text.ts'

/** Their switches fill one row, with the button for the next page. */
const ALARMS_PER_PAGE = 4
const RINGS_PER_PAGE = 8
const OUTCOME_MARKS = { passed: '☀️', 'gave-up': '🏳️', missed: '💤' }

export async function alarmListScreen(context: DialogScope, wantedPage = 0): Promise<Screen> {
  const { t, now } = context
  const [alarms, [ringing], score] = [await listAlarms(context), await openRings(context), await wakeUpScore(context)]
  const streak = await passedInARow(context)
  const page = pageOf(alarms, wantedPage, ALARMS_PER_PAGE)
  const { items, index, pageCount } = page
  const nextMs = Math.min(...alarms.map(({ nextAt }) => nextAt?.getTime() ?? Number.POSITIVE_INFINITY))
  return screen({
    lines: [
      bold(`⏰ ${t('alarms-title')}`),
      alarms.length === 0 && t('alarms-empty', { command: commandText(context, 'alarm') }),
      Number.isFinite(nextMs) && t('alarms-next', { wait: waitText(t, nextMs - now.getTime()) }),
      '',
      ...items.map((alarm) => `${marked(alarm)} · ${alarm.nextAt ? daysText(t, alarm.weekdays) : t('off')}`),
      pageLine(t, page),
      items.length > 0 && t('alarms-switch-hint'),
      '',
      score !== undefined && t('alarm-score', { score }),
      streak > 0 && `🔥 ${t('alarm-streak', { count: streak })}`,
      zoneWarning(context),
    ],
    menu: {
      placeholder: t('alarms-choose'),
      options: items.map((alarm) => ({ label: alarmName(alarm), payload: actions.showAlarm(alarm.id) })),
    },
    buttons: [
      [
        ...items.map((alarm) =>
          button(marked({ ...alarm, label: '' }), actions.switchInList(alarm.id, alarm.nextAt ? 0 : 1, index)),
        ),
        pageCount > 1 && button(t('page-next'), actions.showList((index + 1) % pageCount)),
      ],
      actions.QUICK_MINUTES.map((minutes) => button(`+${waitText(t, minutes * MINUTE_MS)}`, actions.ringIn(minutes))),
      [
        ringing && primary(t('button-alarm-answer'), actions.getUp(ringing.id)),
        primary(t('button-alarm-new'), actions.newAlarm()),
        score !== undefined && button(t('button-alarm-history'), actions.showHistory(0)),
      ],
      [zoneButton(context), homeButton(context)],
    ],
  })
}

function marked(alarm: Alarm): string {
  return `${alarm.nextAt ? '🔔' : '🔕'} ${alarmName(alarm)}`
}

export async function alarmScreen(context: DialogScope, alarm: Alarm): Promise<Screen> {
  const { t, now } = context
  const { id, nextAt, needed, snoozeMinutes, codeIds } = alarm
  const hasCards = (await listDecks(context)).some((deck) => deck.noteCount > 0)
  const isLive = nextAt !== null || (await openRings(context)).some((ring) => ring.alarmId === id)
  const rings = nextAt && {
    date: dateText(context, nextAt),
    time: clockText(context, nextAt),
    wait: waitText(t, nextAt.getTime() - now.getTime()),
  }
  return screen({
    lines: [
      bold(`⏰ ${alarmName(alarm)}`),
      rings ? t('alarm-rings', rings) : t(isLive ? 'alarm-is-ringing' : 'alarm-is-off'),
      zoneWarning(context),
      '',
      `📅 ${daysText(t, alarm.weekdays)}`,
      `🎯 ${t('alarm-needs', { count: needed })}`,
      needed > 0 && `🗂 ${hasCards ? cardsText(t, alarm) : t('alarm-no-cards')}`,
      `💤 ${t('alarm-snooze', { minutes: snoozeMinutes })}`,
      codeIds.length > 0 && `📷 ${t('alarm-needs-code', { count: codeIds.length })}`,
      '',
      italic(t('alarm-muted')),
    ],
    buttons: [
      [zoneButton(context)],
      [button(t('button-alarm-time'), actions.editTime(id)), button(t('button-alarm-days'), actions.showDays(id))],
      [button(t('button-alarm-quiz'), actions.editQuiz(id)), button(t('button-alarm-cards'), actions.showDecks(id, 0))],
      [
        button(t('button-alarm-codes'), actions.showCodes(id)),
        isLive
          ? button(t('button-alarm-off'), actions.setOn(id, 0))
          : primary(t('button-alarm-on'), actions.setOn(id, 1)),
      ],
      [backButton(context, go('alarm')), danger(t('button-alarm-delete'), actions.askDelete(id))],
    ],
  })
}

export function daysScreen(context: DialogScope, alarm: Alarm): Screen {
  const { t } = context
  const { id, weekdays } = alarm
  return screen({
    lines: [bold(`⏰ ${alarmName(alarm)}`), `📅 ${daysText(t, weekdays)}`, '', t('alarm-days-ask')],
    buttons: [
      ...weekdayRows(t, bitsOf(weekdays), (bits) => actions.setDays(id, bits)),
      Object.entries(DAY_PRESETS).map(([name, days]) =>
        button(t(`alarm-days-${name}`), actions.setDays(id, bitsOf(days), 'preset')),
      ),
      [backButton(context, actions.showAlarm(id))],
    ],
  })
}

export function deleteScreen(context: DialogScope, alarm: Alarm): Screen {
  const { t } = context
  return confirmScreen(
    context,
    [t('alarm-delete-ask', { name: alarmName(alarm) })],
    danger(t('button-yes-delete'), actions.confirmDelete(alarm.id)),
    actions.showAlarm(alarm.id),
  )
}

export async function historyScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const [page, score] = [await pageOfRings(context, index, RINGS_PER_PAGE), await wakeUpScore(context)]
  return screen({
    lines: [
      bold(score === undefined ? t('alarm-history-empty') : t('alarm-score', { score })),
      italic(t('alarm-score-rule', WAKE_UP_SCORE)),
      '',
      ...page.items.flatMap((ring) => [
        bold([dateText(context, ring.dueAt), clockText(context, ring.dueAt), ring.label].filter(Boolean).join(' · ')),
        outcomeText(context, ring),
      ]),
      pageLine(t, page),
    ],
    buttons: [pager(t, page, actions.showHistory), [backButton(context, go('alarm'))]],
  })
}

export function outcomeText({ t }: DialogScope, ring: Ring): string | false {
  const { outcome, snoozes } = ring
  if (!outcome) return false
  const parts = [
    t(`alarm-${outcome}`, { minutes: minutesLate(ring) }),
    snoozes > 0 && t('alarm-snoozes', { count: snoozes }),
    t('alarm-points', { count: scoreOf(ring) }),
  ]
  return `${OUTCOME_MARKS[outcome]} ${parts.filter(Boolean).join(' · ')}`
}

function zoneWarning(context: DialogScope): string | false {
  const { t, learner, now } = context
  return !learner.timeZone && `🌍 ${t('alarm-zone-assumed', { zone: zoneOf(context), time: clockText(context, now) })}`
}

function zoneButton({ t, learner }: DialogScope): ActionButton | false {
  return !learner.timeZone && button(t('button-time-zone'), askZone('alarm'))
}
