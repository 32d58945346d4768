import type { AlarmId, DeckId, NoteId } from '../../db/ids.ts'
import { loadDeck } from '../decks/decks.ts'
import { loadNote } from '../decks/notes.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse, unlessRefused } from '../refusal.ts'
import { type Alarm, insertAlarm, listAlarms, loadAlarm, saveAlarm } from './alarm-store.ts'
import { silence } from './ringing.ts'
import { timingOf } from './schedule.ts'
import type { When } from './when.ts'

export const ALARM_LIMITS = { alarms: 20, labelCharacters: 60, needed: 100, snoozeMinutes: 60, chosenCards: 200 }

const DEFAULTS = { needed: 3, snoozeMinutes: 5, deckIds: [], noteIds: [], codeIds: [] }

type Changed = Promise<Alarm | Refusal>

/** Asking again for the same time, days and label turns that alarm back on, with the settings it had. */
export async function createAlarm(actor: LearnerScope, when: When, label: string): Changed {
  const { alarms: limit, labelCharacters } = ALARM_LIMITS
  if (label.length > labelCharacters) return refuse('alarm-label', { limit: labelCharacters })
  const alarms = await listAlarms(actor)
  const isSame = ({ time, isCountdown, nextAt }: Alarm): boolean =>
    'time' in when ? !isCountdown && time === when.time : isCountdown && !nextAt
  const weekdays = weekdaysOf(when) ?? []
  const twin = alarms.find(
    (alarm) => alarm.label === label && alarm.weekdays.join() === weekdays.join() && isSame(alarm),
  )
  const timing = timingOf(actor, when, weekdays)
  if (twin) return saveAlarm(actor, { ...twin, ...timing })
  if (alarms.length >= limit) return refuse('too-many-alarms', { limit })
  return insertAlarm(actor, { ...DEFAULTS, ...timing, learnerId: actor.learner.id, label })
}

function weekdaysOf(when: When): number[] | undefined {
  return 'time' in when ? when.weekdays : undefined
}

export function changeAlarm(
  actor: LearnerScope,
  id: AlarmId,
  change: (alarm: Alarm) => Partial<Alarm> | Refusal,
): Changed {
  return unlessRefused(loadAlarm(actor, id), async (alarm) => {
    const changes = change(alarm)
    return isRefusal(changes) ? changes : saveAlarm(actor, { ...alarm, ...changes })
  })
}

/** Without `when`, it keeps its time. */
export function setTimeAndLabel(actor: LearnerScope, id: AlarmId, when: When | undefined, label: string): Changed {
  return changeAlarm(actor, id, ({ weekdays }) => ({
    ...(when && timingOf(actor, when, weekdaysOf(when) ?? weekdays)),
    label,
  }))
}

export function setWeekdays(actor: LearnerScope, id: AlarmId, weekdays: number[]): Changed {
  return changeAlarm(actor, id, ({ time, nextAt }) => (nextAt ? timingOf(actor, { time }, weekdays) : { weekdays }))
}

export function setQuiz(actor: LearnerScope, id: AlarmId, quiz: Pick<Alarm, 'needed' | 'snoozeMinutes'>): Changed {
  return changeAlarm(actor, id, () => quiz)
}

export function turnOn(actor: LearnerScope, id: AlarmId): Changed {
  return changeAlarm(actor, id, ({ time, weekdays, nextAt }) => (nextAt ? {} : timingOf(actor, { time }, weekdays)))
}

export async function turnOff(actor: LearnerScope, id: AlarmId): Changed {
  await silence(actor, id, 'gave-up')
  return changeAlarm(actor, id, () => ({ nextAt: null }))
}

export async function deleteAlarm(actor: LearnerScope, id: AlarmId): Changed {
  const alarm = await turnOff(actor, id)
  if (!isRefusal(alarm)) await actor.tx.deleteFrom('alarms').where('id', '=', id).execute()
  return alarm
}

export function askAllCards(actor: LearnerScope, id: AlarmId): Changed {
  return changeAlarm(actor, id, () => ({ deckIds: [], noteIds: [] }))
}

export function chooseDeck(actor: LearnerScope, id: AlarmId, deckId: DeckId, isOn: boolean): Changed {
  return unlessRefused(loadDeck(actor, deckId), () =>
    changeAlarm(actor, id, ({ deckIds }) => ({ deckIds: ticked(deckIds, deckId, isOn), noteIds: [] })),
  )
}

export function chooseNote(actor: LearnerScope, id: AlarmId, noteId: NoteId, isOn: boolean): Changed {
  const limit = ALARM_LIMITS.chosenCards
  return unlessRefused(loadNote(actor, noteId), () =>
    changeAlarm(actor, id, (alarm) => {
      const noteIds = ticked(alarm.noteIds, noteId, isOn)
      return noteIds.length > limit ? refuse('too-many-alarm-cards', { limit }) : { noteIds, deckIds: [] }
    }),
  )
}

export function ticked<Item>(items: readonly Item[], item: Item, isOn: boolean): Item[] {
  return [...items.filter((other) => other !== item), ...(isOn ? [item] : [])]
}
