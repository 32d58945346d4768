import { type Alarm, loadAlarm } from '../../../../core/alarms/alarm-store.ts'
import {
  ALARM_LIMITS,
  createAlarm,
  deleteAlarm,
  setQuiz,
  setTimeAndLabel,
  setWeekdays,
  turnOff,
  turnOn,
} from '../../../../core/alarms/alarms.ts'
import { parseAlarm, parseWhen } from '../../../../core/alarms/when.ts'
import { formatTimeOfDay } from '../../../../core/learners/days.ts'
import { isRefusal, type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import { MINUTE_MS } from '../../../../lib/clock.ts'
import { type DialogScope, type Feature, type FormSpec, onForm, onPress, type Reply } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { headed } from '../../widgets/compose.ts'
import { weekdaysIn } from '../../widgets/weekdays.ts'
import * as actions from './actions.ts'
import { alarmName } from './alarm-text.ts'
import { cardActions } from './card-routes.ts'
import { codeActions, codeNotices, takeCodePhoto } from './code-routes.ts'
import { ringActions, ringNotices } from './ring-routes.ts'
import { alarmListScreen, alarmScreen, daysScreen, deleteScreen, historyScreen } from './screens.ts'

const NUMBER_FIELDS = [
  { name: 'needed', words: 'alarm-field-needed', max: ALARM_LIMITS.needed },
  { name: 'snoozeMinutes', words: 'alarm-field-snooze', max: ALARM_LIMITS.snoozeMinutes },
] as const

export const alarms: Feature = {
  commands: [
    {
      name: 'alarm',
      argument: 'time',
      async run(context, argument) {
        const asked = parseAlarm(argument)
        if (asked) return show(context, createAlarm(context, asked.when, asked.label))
        return headed([!!argument && `⚠️ ${context.t('alarm-time-unknown')}`], await alarmListScreen(context))
      },
    },
  ],

  actions: [
    onPress(actions.showList, alarmListScreen),
    onPress(actions.ringIn, (context, minutes) =>
      show(context, createAlarm(context, { inMs: minutes * MINUTE_MS }, '')),
    ),
    onPress(actions.switchInList, (context, id, on, page) =>
      unlessRefused(on ? turnOn(context, id) : turnOff(context, id), () => alarmListScreen(context, page)),
    ),
    onPress(actions.showAlarm, (context, id) => show(context, loadAlarm(context, id))),
    onForm(actions.newAlarm, {
      open: ({ t }) => timeForm(t),
      submit(context, values) {
        const when = parseWhen(values('time'))
        return when
          ? show(context, createAlarm(context, when, values('label')))
          : { invalid: context.t('alarm-time-unknown') }
      },
    }),
    onForm(actions.editTime, {
      open: (context, id) => unlessRefused(loadAlarm(context, id), (alarm) => timeForm(context.t, alarm)),
      async submit(context, values, id) {
        const [alarm, when] = [await loadAlarm(context, id), parseWhen(values('time'))]
        if (!when) return { invalid: context.t('alarm-time-unknown') }
        const isSameTime = !isRefusal(alarm) && 'time' in when && !when.weekdays && when.time === alarm.time
        return show(context, setTimeAndLabel(context, id, isSameTime ? undefined : when, values('label')))
      },
    }),
    onForm(actions.editQuiz, {
      open: (context, id) => unlessRefused(loadAlarm(context, id), (alarm) => quizForm(context.t, alarm)),
      submit(context, values, id) {
        const { t } = context
        const numberIn = (name: string): string => (values(name).toLowerCase() === t('off') ? '0' : values(name))
        const bad = NUMBER_FIELDS.find(({ name, max }) => !/^\d+$/.test(numberIn(name)) || Number(numberIn(name)) > max)
        if (bad) return { invalid: t('form-whole-number', { field: t(bad.words), min: 0, max: bad.max }) }
        const quiz = { needed: Number(numberIn('needed')), snoozeMinutes: Number(numberIn('snoozeMinutes')) }
        return show(context, setQuiz(context, id, quiz))
      },
    }),
    onPress(actions.showDays, (context, id) =>
      unlessRefused(loadAlarm(context, id), (alarm) => daysScreen(context, alarm)),
    ),
    onPress(actions.setDays, (context, id, bits, ...[preset]) => {
      const changed = setWeekdays(context, id, weekdaysIn(bits))
      return preset ? show(context, changed) : unlessRefused(changed, (alarm) => daysScreen(context, alarm))
    }),
    onPress(actions.setOn, (context, id, on) => show(context, on ? turnOn(context, id) : turnOff(context, id))),
    onPress(actions.askDelete, (context, id) =>
      unlessRefused(loadAlarm(context, id), (alarm) => deleteScreen(context, alarm)),
    ),
    onPress(actions.confirmDelete, (context, id) =>
      unlessRefused(deleteAlarm(context, id), async (alarm) =>
        headed([context.t('alarm-deleted', { name: alarmName(alarm) })], await alarmListScreen(context)),
      ),
    ),
    onPress(actions.showHistory, historyScreen),
    ...cardActions,
    ...codeActions,
    ...ringActions,
  ],

  notices: [...ringNotices, ...codeNotices],
  file: takeCodePhoto,
}

function show(context: DialogScope, result: Promise<Alarm | Refusal>): Promise<Reply> {
  return unlessRefused(result, (alarm) => alarmScreen(context, alarm))
}

function timeForm(t: Translate, alarm?: Alarm): FormSpec {
  const time = alarm && formatTimeOfDay(alarm.time)
  return {
    title: t(alarm ? 'button-alarm-time' : 'button-alarm-new'),
    fields: [
      { name: 'time', label: t('alarm-field-time'), hint: t('alarm-field-time-hint'), value: time, maxLength: 30 },
      {
        name: 'label',
        label: t('alarm-field-label'),
        value: alarm?.label || undefined,
        optional: true,
        maxLength: ALARM_LIMITS.labelCharacters,
      },
    ],
  }
}

function quizForm(t: Translate, alarm: Alarm): FormSpec {
  return {
    title: t('button-alarm-quiz'),
    fields: NUMBER_FIELDS.map(({ name, words, max }) => ({
      name,
      label: t(words),
      hint: t(`${words}-hint`, { max }),
      value: String(alarm[name]),
      maxLength: 10,
    })),
  }
}
