import type { DeckId, RoundId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { type CardKey, promptWithFurigana, sameCard } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { undoChange } from '../scheduling/memories.ts'
import { type Grade, intervalsFor, type Reviewed, recordReview } from '../scheduling/record-review.ts'
import { type Forecast, isDue } from '../scheduling/schedule.ts'
import type { Attempt, Move } from './moves.ts'
import { PACE } from './pace.ts'
import type { Question } from './question.ts'
import type { CreditTerms, Item, Position, Round, RoundRules, Turn, Verdict } from './round.ts'
import { openRounds, saveRound, stateBeforeLastAnswer } from './round-store.ts'
import type { StudyCard } from './study-card.ts'

/** Names one answer for good: a round's steps only go up, undo included. */
export interface AnswerKey {
  readonly roundId: RoundId
  readonly step: number
}

/** The fact that an answer was given, for the subjects that count answers. Outside a round it has no key. */
export interface Answered extends Partial<AnswerKey>, CardKey, CreditTerms {
  readonly roundKind: string
  readonly deckId: DeckId
  readonly attempt: Attempt
  /** Not a missed card coming back. */
  readonly firstTry: boolean
  /** From the question being put to its answer. */
  readonly elapsedMs: number
  /** The same, with a break counted as the learner's usual pace. */
  readonly activeMs: number
  /** Present if the card was new or due, and so was rescheduled. */
  readonly review?: Reviewed
}

/** A round, with the question that is waiting for an answer. */
export interface Asked {
  readonly round: Round
  readonly item: Item
  readonly card: StudyCard
  readonly question: Question
}

/** An attempt with its timing, and the round's state with both counted in. */
export interface CountedAttempt extends Turn<unknown>, Pick<Answered, 'firstTry' | 'activeMs'> {
  /** Absent if the learner took a break. */
  readonly durationMs?: number
}

export function askedIn({ round, card }: Position): Asked | undefined {
  const { question, queue } = round.state
  const [item] = queue
  return card && question && item && { round, item, card, question }
}

/** Stores a question that a move changed without answering. A card just turned over gets its buttons' intervals. */
export function updateQuestion(
  actor: LearnerScope,
  rules: RoundRules,
  { round, item, card }: Asked,
  move: Move,
  changed: Question,
): Position {
  // An exam's plan, and not the interval, says when a card comes back.
  const isScheduled = rules.schedules !== 'all' && maySchedule(actor, rules, card)
  const gradesCard = move.kind === 'reveal' && !item.repair && !item.pass && isScheduled
  const question = gradesCard ? { ...changed, intervals: intervalsFor(actor, card, round.state.forecast) } : changed
  return { round: saveRound(actor, { ...round, state: { ...round.state, question } }, 'unchanged'), card }
}

export function countAttempt({ now }: LearnerScope, { round, item }: Asked, attempt: Attempt): CountedAttempt {
  const { noteId, slot, pass } = item
  const elapsedMs = Math.max(0, now.getTime() - round.state.askedAtMs)
  const durationMs = elapsedMs > PACE.breakMs ? undefined : elapsedMs
  const activeMs = durationMs ?? round.state.paceMs
  const firstTry = !item.repair && !round.state.tries.some((tried) => sameCard(tried, item) && tried.pass === pass)
  const tries = firstTry ? [...round.state.tries, { noteId, slot, pass, rating: attempt.rating }] : round.state.tries
  const state = { ...round.state, tries, activeMs: round.state.activeMs + activeMs }
  return { state, item, attempt, elapsedMs, durationMs, activeMs, firstTry }
}

/** Records a review, unless the answer gives no rating or this kind of round may not reschedule the card. */
export function reschedule(
  actor: LearnerScope,
  rules: RoundRules,
  { round, card, question }: Asked,
  { rating, durationMs }: Partial<Pick<Grade, 'rating' | 'durationMs'>>,
): Promise<Reviewed> | undefined {
  if (!rating || !maySchedule(actor, rules, card)) return undefined
  const intervals = (question.mode === 'flip' && question.intervals) || undefined
  return recordReview(actor, card, {
    rating,
    source: round.kind,
    durationMs,
    intervals,
    forecast: round.state.forecast,
  })
}

/** The round with the answer's verdict and the new queue, not yet stored. */
export function withAnswer(
  { round, item, card, question }: Asked,
  { state, attempt }: CountedAttempt,
  { queue, extra = state.extra }: ReturnType<RoundRules['afterAttempt']>,
  review: Reviewed | undefined,
): Round {
  const verdict: Verdict = {
    ...attempt,
    noteId: item.noteId,
    slot: item.slot,
    step: round.step,
    mode: question.mode,
    prompt: question.prompt.text === card.prompt.text ? promptWithFurigana(card.note, card.slot) : question.prompt.text,
    answer: question.answer.text,
    review: review && { logId: review.logId, intervalMs: review.intervalMs, leech: review.leech },
  }
  return { ...round, state: { ...state, queue, extra, verdict, forecast: withCard(state.forecast, review) } }
}

export function toAnswered(
  { round, item: { noteId, slot }, card }: Asked,
  { attempt, firstTry, elapsedMs, activeMs }: CountedAttempt,
  review: Reviewed | undefined,
): Answered {
  const key = { roundId: round.id, step: round.step, roundKind: round.kind, noteId, slot, deckId: card.note.deckId }
  return { ...key, attempt, firstTry, elapsedMs, activeMs, review }
}

/**
 * Asks the last answered question again, with the card's memory as it was. Returns undefined if that cannot be done.
 */
export async function undoAnswer(actor: LearnerScope, rules: RoundRules, round: Round): Promise<Round | undefined> {
  const { verdict } = round.state
  const state = rules.assists && verdict ? await stateBeforeLastAnswer(actor, round) : undefined
  if (!verdict || !state) return undefined
  const isReplaced = round.endedAt && (await openRounds(actor)).some((open) => open.kind === round.kind)
  if (isReplaced) return undefined
  if (verdict.review && !(await undoChange(actor, verdict.review.logId, verdict))) return undefined
  return saveRound(actor, { ...round, state: { ...state, verdict: undefined }, endedAt: null }, 'none')
}

function maySchedule({ now }: LearnerScope, { schedules }: RoundRules, { memory }: StudyCard): boolean {
  if (schedules === 'all') return true
  return memory ? schedules !== 'none' && isDue(memory, now) : schedules === 'due-and-new'
}

/** Adds the card to the forecast, so that a round's cards do not all go to the day that was emptiest when it began. */
function withCard(forecast: Forecast | undefined, review: Reviewed | undefined): Forecast | undefined {
  if (!forecast || !review) return forecast
  const day = Math.floor(review.intervalMs / DAY_MS)
  return { ...forecast, counts: forecast.counts.map((count, at) => (at === day ? count + 1 : count)) }
}
