import type { DeckId, RoundId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { type CardKey, sameCard } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { undoChange } from '../scheduling/memories.ts'
import { intervalsFor, type Reviewed, recordReview } from '../scheduling/record-review.ts'
import { type Forecast, isDue } from '../scheduling/schedule.ts'
import { type Attempt, judge, type Move } from './judge.ts'
import { PACE } from './pace.ts'
import { STRICT_TYPING } from './preferences.ts'
import type { Question } from './question.ts'
import type { Item, Position, Round, RoundRules, Verdict } from './round.ts'
import { openRounds, saveRound, stateBeforeLastAnswer } from './round-store.ts'
import { advance } from './run-round.ts'
import { loadStudyCard, type StudyCard } from './study-card.ts'

/** Names one answer for good: a round's steps only go up, undo included. */
export interface AnswerKey {
  readonly roundId: RoundId
  readonly step: number
}

/** The fact that an answer was given, for the subjects that count answers. Outside a round it has no key. */
export interface Answered extends Partial<AnswerKey>, CardKey {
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

export interface Moved extends Position {
  readonly answered?: Answered
}

/** A move that does not fit the question changes nothing. */
export async function makeMove(actor: LearnerScope, rules: RoundRules, position: Position, move: Move): Promise<Moved> {
  const { round, card } = position
  const { question, queue, forecast } = round.state
  const [item] = queue
  if (!card || !question || !item || (move.kind === 'hint' && !rules.assists)) return position
  const judged = judge(question, move, preferenceOf(actor, STRICT_TYPING))
  if (!judged) return position
  if ('outcome' in judged) return applyAttempt(actor, rules, round, { item, card, question, attempt: judged })

  const gradesCard = move.kind === 'reveal' && !item.repair && !item.pass && maySchedule(actor, rules, card)
  const changed = gradesCard ? { ...judged, intervals: intervalsFor(actor, card, forecast) } : judged
  return {
    round: saveRound(actor, { ...round, state: { ...round.state, question: changed } }, 'unchanged'),
    card,
  }
}

/** Asks the last answered question again, with the card's memory as it was. Gives nothing if that cannot be done. */
export async function undoAnswer(actor: LearnerScope, rules: RoundRules, round: Round): Promise<Round | undefined> {
  const { verdict } = round.state
  const state = rules.assists && verdict ? await stateBeforeLastAnswer(actor, round) : undefined
  if (!verdict || !state) return undefined
  const isReplaced = round.endedAt && (await openRounds(actor)).some((open) => open.kind === round.kind)
  if (isReplaced) return undefined
  if (verdict.review && !(await undoChange(actor, verdict.review.logId, verdict))) return undefined
  return saveRound(actor, { ...round, state: { ...state, verdict: undefined }, endedAt: null }, 'none')
}

async function applyAttempt(
  actor: LearnerScope,
  rules: RoundRules,
  round: Round,
  { item, card, question, attempt }: { item: Item; card: StudyCard; question: Question; attempt: Attempt },
): Promise<Moved> {
  const { noteId, slot, pass } = item
  const { askedAtMs, paceMs, forecast } = round.state
  const elapsedMs = Math.max(0, actor.now.getTime() - askedAtMs)
  const durationMs = elapsedMs > PACE.breakMs ? undefined : elapsedMs
  const activeMs = durationMs ?? paceMs
  const firstTry = !item.repair && !round.state.tries.some((tried) => sameCard(tried, item) && tried.pass === pass)
  const tries = firstTry ? [...round.state.tries, { noteId, slot, pass, rating: attempt.rating }] : round.state.tries
  const state = { ...round.state, tries, activeMs: round.state.activeMs + activeMs }

  const { queue, extra = state.extra, rating, isLate } = rules.afterAttempt({ state, item, attempt, elapsedMs })
  const intervals = (question.mode === 'flip' && question.intervals) || undefined
  // In this order, so that a card which comes back at once is read with its new memory.
  const [review, nextCard] = await Promise.all([
    rating && maySchedule(actor, rules, card)
      ? recordReview(actor, card, { rating, source: round.kind, durationMs, intervals, forecast })
      : undefined,
    queue[0] && loadStudyCard(actor, queue[0]),
  ])

  const verdict: Verdict = {
    ...attempt,
    noteId,
    slot,
    step: round.step,
    mode: question.mode,
    prompt: question.prompt.text,
    answer: question.answer.text,
    review: review && { logId: review.logId, intervalMs: review.intervalMs, leech: review.leech },
  }
  const next = { ...state, queue, extra, verdict, forecast: withCard(forecast, review) }
  const position = await advance(
    actor,
    rules,
    { ...round, state: next },
    rules.assists ? 'this-step' : 'none',
    nextCard,
  )
  if (isLate || (question.mode === 'read' && !review)) return position
  const key = { roundId: round.id, step: round.step, roundKind: round.kind, noteId, slot, deckId: card.note.deckId }
  return { ...position, answered: { ...key, attempt, firstTry, elapsedMs, activeMs, review } }
}

function maySchedule({ now }: LearnerScope, { schedules }: RoundRules, { memory }: StudyCard): boolean {
  return memory ? schedules !== 'none' && isDue(memory, now) : schedules === 'due-and-new'
}

/** Keeps the round's own cards from all being sent to the day that was emptiest when it began. */
function withCard(forecast: Forecast | undefined, review: Reviewed | undefined): Forecast | undefined {
  if (!forecast || !review) return forecast
  const day = Math.floor(review.intervalMs / DAY_MS)
  return { ...forecast, counts: forecast.counts.map((count, at) => (at === day ? count + 1 : count)) }
}
