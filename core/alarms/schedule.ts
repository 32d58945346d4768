import { later } from '../../lib/clock.ts'
import { nextOccurrence, timeOfDayAt } from '../learners/days.ts'
import { type LearnerScope, zoneOf } from '../learners/learner.ts'
import { type Alarm, listAlarms, saveAlarm } from './alarm-store.ts'
import type { When } from './when.ts'

type Timing = Pick<Alarm, 'time' | 'weekdays' | 'isCountdown' | 'nextAt'>

/** The columns of an alarm that is on. A countdown rings once, whatever days it had. */
export function timingOf(actor: LearnerScope, when: When, weekdays: number[]): Timing {
  const zone = zoneOf(actor)
  if ('time' in when) {
    const nextAt = nextOccurrence(when.time, zone, actor.now, weekdays)
    return { time: when.time, weekdays, isCountdown: false, nextAt }
  }
  const nextAt = later(actor.now, when.inMs)
  return { time: timeOfDayAt(nextAt, zone), weekdays: [], isCountdown: true, nextAt }
}

/** After a change of time zone. */
export async function rescheduleAlarms(actor: LearnerScope): Promise<void> {
  for (const alarm of await listAlarms(actor)) {
    const { time, weekdays, isCountdown, nextAt } = alarm
    if (!nextAt) continue
    const when = isCountdown ? { inMs: nextAt.getTime() - actor.now.getTime() } : { time }
    await saveAlarm(actor, { ...alarm, ...timingOf(actor, when, weekdays) })
  }
}
