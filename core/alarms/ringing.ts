import type { AlarmId } from '../../db/ids.ts'
import { MINUTE_MS } from '../../lib/clock.ts'
import type { AccountScope } from '../learners/begin-action.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type NotFound, type Refusal, refuse } from '../refusal.ts'
import type { Position } from '../study/round.ts'
import { positionOf } from '../study/run-round.ts'
import { type Alarm, loadAlarm } from './alarm-store.ts'
import type { Overdue } from './job-kinds.ts'
import { alarmRules, deadlineOf, leaveQuiz, openQuiz, restartClock, startQuiz, timeOut } from './quiz.ts'
import { ended, loadRing, type Outcome, openRings, quietFor, type Ring, updateRing } from './ring-store.ts'

/** A ring, with its alarm for as long as it has no outcome. */
export interface Ringing {
  readonly ring: Ring
  readonly alarm?: Alarm
}

export async function loadRinging(actor: LearnerScope, ringId: number): Promise<Ringing | NotFound> {
  const ring = await loadRing(actor, ringId)
  if (isRefusal(ring)) return ring
  const alarm = !ring.outcome && ring.alarmId ? await loadAlarm(actor, ring.alarmId) : undefined
  return { ring, alarm: isRefusal(alarm) ? undefined : alarm }
}

export function awaitsCode({ ring, alarm }: Ringing): boolean {
  return !ring.isScanned && alarm !== undefined && alarm.codeIds.length > 0
}

/** Puts a question, unless a code must come first or there is nothing to ask. */
export function getUp(actor: AccountScope, ringId: number): Promise<Position | Ringing | NotFound> {
  return whileOpen(actor, ringId, async (ring, alarm) => {
    if (awaitsCode({ ring, alarm })) return { ring, alarm }
    const quiz = await openQuiz(actor, ringId)
    if (quiz) return positionOf(actor, alarmRules, quiz)
    const position = ring.rightAnswers < alarm.needed && (await startQuiz(actor, alarm, ring, actor.account.id))
    if (!position) return { ring: await updateRing(actor, ringId, ended(actor, 'passed')) }
    await updateRing(actor, ringId, quietFor(actor, 0))
    return position
  })
}

/**
 * `snoozes` is the count when the button was made, so that a double tap snoozes once. The photo code is required again
 * afterwards.
 */
export function snooze(actor: LearnerScope, ringId: number, snoozes: number): Promise<Ringing | Refusal> {
  return whileOpen(actor, ringId, async (ring, alarm) => {
    if (alarm.snoozeMinutes === 0) return refuse('no-snooze')
    if (ring.snoozes !== snoozes) return { ring, alarm }
    await leaveQuiz(actor, ringId)
    const rest = quietFor(actor, alarm.snoozeMinutes * MINUTE_MS)
    return { ring: await updateRing(actor, ringId, { ...rest, snoozes: snoozes + 1, isScanned: false }), alarm }
  })
}

export function giveUp(actor: LearnerScope, ringId: number): Promise<Ringing | NotFound> {
  return whileOpen(actor, ringId, async () => ({ ring: await close(actor, ringId, 'gave-up') }))
}

/** Ends the alarm's ring, if it has one. */
export async function silence(actor: LearnerScope, alarmId: AlarmId, outcome: Outcome): Promise<void> {
  const ring = (await openRings(actor)).find((open) => open.alarmId === alarmId)
  if (ring) await close(actor, ring.id, outcome)
}

/**
 * Times out an unanswered question. It runs while the next one is being sent, and starts that one's timer. A retried
 * send only restarts the timer.
 */
export async function timeOutQuestion(
  actor: LearnerScope,
  { ringId, roundId, step }: Overdue,
): Promise<Position | undefined> {
  const quiz = await openQuiz(actor, ringId)
  if (quiz?.id !== roundId) return undefined
  if (quiz.step === step) return actor.now >= deadlineOf(quiz) ? timeOut(actor, quiz) : undefined
  const isRetry = quiz.step === step + 1 && !quiz.state.verdict
  return isRetry ? positionOf(actor, alarmRules, restartClock(actor, quiz)) : undefined
}

export async function close(actor: LearnerScope, ringId: number, outcome: Outcome): Promise<Ring> {
  await leaveQuiz(actor, ringId)
  return updateRing(actor, ringId, ended(actor, outcome))
}

/** A button of a ring that is over changes nothing, and gets the ring as it ended. */
async function whileOpen<Result>(
  actor: LearnerScope,
  ringId: number,
  act: (ring: Ring, alarm: Alarm) => Promise<Result>,
): Promise<Result | Ringing | NotFound> {
  const ringing = await loadRinging(actor, ringId)
  return isRefusal(ringing) || !ringing.alarm ? ringing : act(ringing.ring, ringing.alarm)
}
