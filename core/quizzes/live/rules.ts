import { DAY_MS, MINUTE_MS, SECOND_MS } from '../../../lib/clock.ts'
import type { Attempt } from '../../study/moves.ts'
import type { Question } from '../../study/question.ts'

export const QUIZ = {
  questions: { usual: 10, most: 20, inRace: 40 },
  /** The choices of time for a question. */
  seconds: [10, 15, 30, 60],
  mostGoal: 10,
  mostTeams: 4,
  /** With the pause, a chat gets about six sends and edits a minute. Telegram allows a group twenty. */
  pickMs: 15 * SECOND_MS,
  typeMs: 25 * SECOND_MS,
  pauseMs: 6 * SECOND_MS,
  pauseAfterSkipMs: 3 * SECOND_MS,
  /** Allows for network delay. */
  graceMs: SECOND_MS,
  /** A question that cannot be got into the chat for this long ends the quiz. */
  deliveryMs: 2 * MINUTE_MS,
  /** So many questions in a row without one answer mean that nobody is playing. */
  unansweredToStop: 2,
  /** A question is a miss where a smaller share of its answers was right. */
  missBelow: 0.75,
  keepMs: 7 * DAY_MS,
}

const POINTS = { right: 500, quick: 500, share: { correct: 1, almost: 0.75, wrong: 0 } }

export function timeFor({ seconds }: { seconds: number | null }, { mode }: Pick<Question, 'mode'>): number {
  if (seconds !== null) return seconds * SECOND_MS
  return mode === 'type' ? QUIZ.typeMs : QUIZ.pickMs
}

/** The points for being quick run down evenly, to none as the time is up. */
export function pointsFor(outcome: Attempt['outcome'], elapsedMs: number, allowedMs: number): number {
  const timeLeft = Math.max(0, 1 - elapsedMs / allowedMs)
  return Math.round(POINTS.share[outcome] * (POINTS.right + POINTS.quick * timeLeft))
}
