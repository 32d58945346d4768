import { MINUTE_MS } from '../../../lib/clock.ts'
import type { CardKey } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isEverything, type Selection } from '../../scheduling/queues.ts'
import { planSize, planToday } from '../../scheduling/today.ts'
import { cardsOf, type RunningExam, runningExams } from '../exams/exam.ts'
import { isAnsweredSince, MAX_ROUND_CARDS, type Position, type RoundRules, withRepair } from '../round.ts'
import { openRounds, touchRound } from '../round-store.ts'
import { startRound } from '../run-round.ts'
import { todaysRound } from '../todays-round.ts'
import { examRules, startExamRound } from './exam.ts'

export const REVIEW_SIZES = [30, 50, 100, 150] as const

/** A size that was asked for may be larger than the usual round, but every tap rewrites the round's queue. */
const MAX_SIZED_CARDS = 1000
/** Someone who answered this recently is studying now, and is not interrupted by a quiz. */
const BUSY_MS = 10 * MINUTE_MS

export interface ReviewExtra {
  /** The round ends once this much time has been spent on it. */
  readonly boxMs?: number
  /** It was sent by a job, and not asked for. */
  readonly quiz?: boolean
  readonly selection?: Selection
  /** Present if a size was asked for: how many cards of it are left for the next round. */
  readonly rest?: number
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
  skips: isAnsweredSince,
  afterAttempt({ state, item, attempt }) {
    const rest = state.queue.slice(1)
    const timeIsUp = state.activeMs >= (state.extra.boxMs ?? Number.POSITIVE_INFINITY)
    const queue = timeIsUp ? [] : attempt.outcome === 'wrong' ? withRepair(rest, item) : rest
    return { queue, rating: item.repair ? undefined : attempt.rating }
  },
}

/** An exam's round if one has work left, else due cards and then new ones. With no particulars, today's open round. */
export async function startReview(actor: LearnerScope, request: ReviewRequest = {}): Promise<Position | undefined> {
  const { size, boxMs, ...selection } = request
  if (size !== undefined) return startSized(actor, selection, size)
  const exam = boxMs === undefined && (await nextExamRound(actor, selection))
  if (exam) return exam
  const open = boxMs === undefined && isEverything(selection) && (await todaysRound(actor, reviewRules))
  if (open) {
    await touchRound(actor, open.round)
    return open
  }
  const { due, fresh } = await planToday(actor, boxMs === undefined ? selection : { ...selection, outsideExams: false })
  const queue = [...due, ...fresh].slice(0, MAX_ROUND_CARDS)
  return startRound(actor, reviewRules, { queue, extra: { boxMs, selection } })
}

async function startSized(actor: LearnerScope, selection: Selection, size: number): Promise<Position | undefined> {
  const queue = await planSize(actor, selection, Math.min(size, MAX_SIZED_CARDS))
  const rest = queue.length === MAX_SIZED_CARDS ? size - queue.length : 0
  return startRound(actor, reviewRules, { queue, extra: { selection, rest } })
}

/** Of the exams that lie within the selection: the one that is being studied, else the soonest with work left. */
async function nextExamRound(actor: LearnerScope, selection: Selection): Promise<Position | undefined> {
  const exams = (await runningExams(actor)).filter((exam) => isWithin(exam, selection))
  const open = exams.length > 1 ? await todaysRound(actor, examRules) : undefined
  const isOpen = ({ id }: RunningExam): number => Number(id === open?.round.state.extra.examId)
  for (const exam of exams.sort((a, b) => isOpen(b) - isOpen(a))) {
    const position = await startExamRound(actor, exam)
    if (position) return position
  }
  return undefined
}

function isWithin(exam: RunningExam, { deckIds, tag, noteIds }: Selection): boolean {
  const cards = cardsOf(exam)
  const hasItsDecks = !deckIds || cards.deckIds?.every((id) => deckIds.includes(id)) === true
  return !noteIds && hasItsDecks && (tag === undefined || tag === cards.tag)
}

/** The cards as multiple choice. Asking again, as a retried send does, gives the same question. */
export async function startDueQuiz(actor: LearnerScope, cards: readonly CardKey[]): Promise<Position | undefined> {
  const open = await todaysRound(actor, reviewRules)
  if (open?.round.state.extra.quiz && open.round.step === 0) return open
  if (await isBusy(actor)) return undefined
  const queue = cards.slice(0, MAX_ROUND_CARDS).map((card) => ({ ...card, way: 'choice' as const }))
  return startRound(actor, reviewRules, { queue, extra: { quiz: true } })
}

/** Today's exam round, for a reminder. A retried send gets the same question. */
export async function startExamQuiz(actor: LearnerScope): Promise<Position | undefined> {
  const open = await todaysRound(actor, examRules)
  if (open?.round.step === 0) return open
  return (await isBusy(actor)) ? undefined : nextExamRound(actor, {})
}

async function isBusy(actor: LearnerScope): Promise<boolean> {
  const [latest] = await openRounds(actor)
  return latest !== undefined && actor.now.getTime() - latest.touchedAt.getTime() < BUSY_MS
}
