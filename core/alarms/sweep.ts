import { later } from '../../lib/clock.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import { notify } from '../learners/outbox.ts'
import { type CoreDeps, inScope } from '../scope.ts'
import { type Alarm, listAlarms, saveAlarm } from './alarm-store.ts'
import { alarmRang, questionOverdue } from './job-kinds.ts'
import { deadlineOf, leaveQuiz, openQuiz, type Quiz } from './quiz.ts'
import { openRings, RINGING, type Ring, updateRing } from './ring-store.ts'
import { close, silence } from './ringing.ts'
import { timingOf } from './schedule.ts'

/** Each learner has a transaction and is read again under their lock, so overlapping sweeps ring once. */
export async function sweepAlarms(core: CoreDeps): Promise<void> {
  const due = await inScope(core, ({ tx, now }) =>
    tx
      .selectFrom('alarms')
      .select('learnerId')
      .where('nextAt', '<=', now)
      .union(tx.selectFrom('alarmRings').select('learnerId').where('nextAt', '<=', now))
      .execute(),
  )
  const faults: unknown[] = []
  for (const { learnerId } of due) {
    await inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      if (actor) await sweepLearner(actor)
    }).catch((fault: unknown) => faults.push(fault))
  }
  // Thrown only at the end, so that one learner's error does not stop the others' alarms.
  if (faults.length > 0) throw new AggregateError(faults, 'Some alarms could not ring')
}

async function sweepLearner(actor: LearnerScope): Promise<void> {
  for (const alarm of await listAlarms(actor)) {
    if (alarm.nextAt && alarm.nextAt <= actor.now) await startRing(actor, alarm, alarm.nextAt)
  }
  for (const ring of await openRings(actor)) {
    if (!ring.nextAt || ring.nextAt > actor.now) continue
    const quiz = await openQuiz(actor, ring.id)
    if (isStale(actor, quiz ? deadlineOf(quiz) : ring.nextAt)) await close(actor, ring.id, 'missed')
    else await (quiz ? scheduleTimeOut(actor, quiz) : ringAgain(actor, ring))
  }
}

async function startRing(actor: LearnerScope, alarm: Alarm, planned: Date): Promise<void> {
  const { id: alarmId, learnerId, label, time, weekdays } = alarm
  const repeats = weekdays.length > 0
  await saveAlarm(actor, { ...alarm, nextAt: repeats ? timingOf(actor, { time }, weekdays).nextAt : null })
  // After an outage of days, this morning's ring may still be in time though the planned one is not.
  const lately = { ...actor, now: later(actor.now, -RINGING.staleAfterMs) }
  const dueAt = repeats && isStale(actor, planned) ? timingOf(lately, { time }, weekdays).nextAt : planned
  if (!dueAt || dueAt > actor.now || isStale(actor, dueAt)) return
  await silence(actor, alarmId, 'missed')
  await actor.tx.insertInto('alarmRings').values({ learnerId, alarmId, label, dueAt, nextAt: dueAt }).execute()
}

async function ringAgain(actor: LearnerScope, { id, learnerId, sends }: Ring): Promise<void> {
  if (sends >= RINGING.sends) return void (await close(actor, id, 'missed'))
  await updateRing(actor, id, { sends: sends + 1, nextAt: later(actor.now, RINGING.everyMs) })
  await notify(actor, { learnerId }, alarmRang, { ringId: id })
}

/** The ring stays due while its quiz is open, so each sweep schedules the time-out of the current question. */
async function scheduleTimeOut(actor: LearnerScope, quiz: Quiz): Promise<void> {
  const { id: roundId, step, learnerId } = quiz
  const { ringId, accountId } = quiz.state.extra
  const at = deadlineOf(quiz)
  if (actor.now > later(at, questionOverdue.expiresAfterMs)) return leaveQuiz(actor, ringId)
  const key = `alarm-question:${roundId}:${step}:${at.getTime()}`
  await notify(actor, { learnerId, accountId }, questionOverdue, { ringId, roundId, step }, { key, at })
}

function isStale({ now }: LearnerScope, instant: Date): boolean {
  return now > later(instant, RINGING.staleAfterMs)
}
