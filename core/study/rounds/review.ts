import { MINUTE_MS } from '../../../lib/clock.ts'
import type { CardKey } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { type Selection, startOfToday } from '../../scheduling/queues.ts'
import { planToday } from '../../scheduling/today.ts'
import { isOfKind, type Position, type RoundRules, withRepair } from '../round.ts'
import { openRounds, touchRound } from '../round-store.ts'
import { positionOf, startRound } from '../run-round.ts'

export const REVIEW_SIZES = [30, 50, 100, 150] as const

/** One round never holds more, whatever the allowance. The next one takes up the rest. */
const MAX_ROUND_CARDS = 300
/** Someone who answered this recently is studying now, and is not interrupted by a quiz. */
const BUSY_MS = 10 * MINUTE_MS

export interface ReviewExtra {
  /** The round ends once this much time has been spent on it. */
  readonly boxMs?: number
  /** It was sent by a job, and not asked for. */
  readonly quiz?: boolean
}

export interface ReviewRequest extends Selection {
  readonly size?: number
  readonly boxMs?: number
}

/**
 * A card's first answer is its review. A miss comes back until it is right, and those repeats do not change the
 * schedule.
 */
export const reviewRules: RoundRules<ReviewExtra> = {
  kind: 'review',
  assists: true,
  schedules: 'due-and-new',
  // It has been answered in another round, such as a lesson, while this one stood open.
  skips: (item, { memory }, startedAt) => !item.repair && !!memory?.reviewedAt && memory.reviewedAt > startedAt,
  afterAttempt({ state, item, attempt }) {
    const rest = state.queue.slice(1)
    const timeIsUp = state.activeMs >= (state.extra.boxMs ?? Number.POSITIVE_INFINITY)
    const queue = timeIsUp ? [] : attempt.outcome === 'wrong' ? withRepair(rest, item) : rest
    return { queue, rating: item.repair ? undefined : attempt.rating }
  },
}

/** Due cards, then new ones. Asked for with no particulars, it takes up today's unfinished round. */
export async function startReview(actor: LearnerScope, request: ReviewRequest = {}): Promise<Position | undefined> {
  const { size, boxMs, ...selection } = request
  if (Object.values(request).every((particular) => particular === undefined)) {
    const open = await todaysReview(actor)
    if (open) {
      await touchRound(actor, open.round)
      return open
    }
  }
  const { due, fresh } = await planToday(actor, selection, size)
  const queue = [...due, ...fresh].slice(0, Math.min(size ?? MAX_ROUND_CARDS, MAX_ROUND_CARDS))
  return startRound(actor, reviewRules, { queue, extra: { boxMs } })
}

/** The cards as multiple choice. Asking again, as a retried send does, gives the same question. */
export async function startDueQuiz(actor: LearnerScope, cards: readonly CardKey[]): Promise<Position | undefined> {
  const open = await todaysReview(actor)
  if (open?.round.state.extra.quiz && open.round.step === 0) return open
  const [latest] = await openRounds(actor)
  if (latest && actor.now.getTime() - latest.touchedAt.getTime() < BUSY_MS) return undefined
  const queue = cards.slice(0, MAX_ROUND_CARDS).map((card) => ({ ...card, way: 'choice' as const }))
  return startRound(actor, reviewRules, { queue, extra: { quiz: true } })
}

async function todaysReview(actor: LearnerScope): Promise<Position<ReviewExtra> | undefined> {
  const round = (await openRounds(actor)).find((open) => isOfKind(open, reviewRules))
  if (!round || round.startedAt < startOfToday(actor)) return undefined
  const position = await positionOf(actor, reviewRules, round)
  return position.card && position
}
