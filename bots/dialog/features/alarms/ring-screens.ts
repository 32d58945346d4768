import type { Alarm } from '../../../../core/alarms/alarm-store.ts'
import { listCodes } from '../../../../core/alarms/codes.ts'
import { wakeUpScore } from '../../../../core/alarms/history.ts'
import { QUIZ, type QuizExtra } from '../../../../core/alarms/quiz.ts'
import { RINGING, type Ring } from '../../../../core/alarms/ring-store.ts'
import { awaitsCode, type Ringing } from '../../../../core/alarms/ringing.ts'
import { SECOND_MS } from '../../../../lib/clock.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, danger, italic, primary, type ScreenSpec } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { alarmName, clockText } from './alarm-text.ts'
import { outcomeText } from './screens.ts'

/** The screen for a ring: how to turn it off, or how it ended. */
export function ringSpec(context: DialogScope, { ring, alarm }: Ringing): Promise<ScreenSpec> {
  return alarm ? ringingSpec(context, ring, alarm) : endedSpec(context, ring)
}

export function exitButtons(
  { t }: DialogScope,
  { ringId, snoozes, snoozeMinutes }: Pick<QuizExtra, 'ringId' | 'snoozes' | 'snoozeMinutes'>,
): ActionButton[] {
  const snooze = button(t('button-alarm-snooze', { minutes: snoozeMinutes }), actions.snooze(ringId, snoozes))
  return [...(snoozeMinutes > 0 ? [snooze] : []), danger(t('button-alarm-give-up'), actions.giveUp(ringId))]
}

export function snoozedSpec(context: DialogScope, { id, nextAt }: Ring): ScreenSpec {
  const { t, now } = context
  return {
    lines: [`💤 ${t('alarm-snoozed', { time: clockText(context, nextAt ?? now) })}`],
    buttons: [
      [primary(t('button-alarm-up'), actions.getUp(id)), danger(t('button-alarm-give-up'), actions.giveUp(id))],
    ],
  }
}

async function ringingSpec(context: DialogScope, ring: Ring, alarm: Alarm): Promise<ScreenSpec> {
  const { t } = context
  const left = Math.max(0, alarm.needed - ring.rightAnswers)
  const codes = awaitsCode({ ring, alarm })
    ? (await listCodes(context)).filter(({ id }) => alarm.codeIds.includes(id))
    : []
  const names = new Intl.ListFormat(t.locale, { type: 'disjunction' }).format(codes.map(({ name }) => name))
  return {
    lines: [
      bold(`⏰ ${alarmName(alarm)}`),
      codes.length > 0
        ? `📷 ${t('alarm-send-photo', { names })}`
        : t('alarm-wake-up', { count: left, seconds: QUIZ.questionMs / SECOND_MS }),
      ring.sends >= RINGING.sends && italic(t('alarm-last-call')),
    ],
    buttons: [
      [codes.length === 0 && primary(t(left > 0 ? 'button-alarm-start' : 'button-alarm-up'), actions.getUp(ring.id))],
      exitButtons(context, { ringId: ring.id, snoozes: ring.snoozes, snoozeMinutes: alarm.snoozeMinutes }),
    ],
  }
}

async function endedSpec(context: DialogScope, ring: Ring): Promise<ScreenSpec> {
  const { t } = context
  const { outcome, rightAnswers: right, wrongAnswers: wrong } = ring
  return {
    lines: [
      bold(t(outcome === 'passed' ? 'alarm-you-are-up' : 'alarm-stopped')),
      outcomeText(context, ring),
      right + wrong > 0 && t('alarm-answers', { right, wrong }),
      t('alarm-score', { score: (await wakeUpScore(context)) ?? 0 }),
    ],
    buttons: [[button(t('button-alarms'), go('alarm')), button(t('button-alarm-history'), actions.showHistory(0))]],
  }
}
