import type { AccountId } from '../../db/ids.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { type CardKey, sameCard } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { drawCards, dueCards, newCards, type Selection, weakCards } from '../scheduling/queues.ts'
import { isOfKind, type Position, type Round, type RoundRules } from '../study/round.ts'
import { amendRound, openRounds } from '../study/round-store.ts'
import { advance, endRound, startRound } from '../study/run-round.ts'
import type { Alarm } from './alarm-store.ts'
import { ended, quietFor, type Ring, updateRing } from './ring-store.ts'

export const QUIZ = {
  questionMs: 15 * SECOND_MS,
  /** Allows for network delay in both directions. */
  graceMs: SECOND_MS,
  /** So many time-outs in a row mean that the learner is asleep again. */
  timeOutsToDoze: 2,
  /** Beyond those needed, so that a miss brings another card and not the same one. */
  spareCards: 20,
}

export interface QuizExtra
  extends Pick<Alarm, 'needed' | 'snoozeMinutes'>,
    Pick<Ring, 'rightAnswers' | 'wrongAnswers' | 'snoozes'> {
  readonly ringId: number
  /** Where the quiz was started, and so where a time-out is told. */
  readonly accountId: AccountId
  /** In a row, up to the question being asked. */
  readonly timeOuts: number
}

export type Quiz = Round<QuizExtra>

/** A ring may take several of these rounds: its count of answers is carried from one to the next. */
export const alarmRules: RoundRules<QuizExtra> = {
  kind: 'alarm',
  assists: false,
  schedules: 'due-and-new',
  afterAttempt({ state: { queue, extra }, attempt, elapsedMs }) {
    if (elapsedMs >= QUIZ.questionMs + QUIZ.graceMs)
      return { queue: cycled(queue), extra: timedOut(extra), isLate: true }
    const count = attempt.outcome === 'wrong' ? 'wrongAnswers' : 'rightAnswers'
    const next = { ...extra, [count]: extra[count] + 1, timeOuts: 0 }
    return { queue: next.rightAnswers >= next.needed ? [] : cycled(queue), extra: next, rating: attempt.rating }
  },
  async end(actor, { state: { extra } }) {
    const { ringId, rightAnswers, wrongAnswers, needed } = extra
    const next = rightAnswers >= needed ? ended(actor, 'passed') : quietFor(actor)
    await updateRing(actor, ringId, { rightAnswers, wrongAnswers, ...next })
    return extra
  },
}

/** Where the chosen cards have all been deleted, any card serves. Returns undefined if there is none to ask. */
export async function startQuiz(
  actor: LearnerScope,
  alarm: Alarm,
  ring: Ring,
  accountId: AccountId,
): Promise<Position | undefined> {
  const { needed, snoozeMinutes, deckIds, noteIds } = alarm
  const { id: ringId, rightAnswers, wrongAnswers, snoozes } = ring
  const chosen = noteIds.length > 0 ? [{ noteIds }] : deckIds.length > 0 ? [{ deckIds }] : []
  for (const selection of [...chosen, {}]) {
    const cards = await cardsToAsk(actor, selection, needed + QUIZ.spareCards)
    const position = await startRound(actor, alarmRules, {
      queue: cards.map((card) => ({ ...card, way: 'checked' })),
      extra: { ringId, accountId, needed, snoozeMinutes, snoozes, rightAnswers, wrongAnswers, timeOuts: 0 },
    })
    if (position) return position
  }
  return undefined
}

export async function openQuiz(actor: LearnerScope, ringId: number): Promise<Quiz | undefined> {
  const quiz = (await openRounds(actor)).find((round): round is Quiz => isOfKind(round, alarmRules))
  return quiz?.state.extra.ringId === ringId ? quiz : undefined
}

export async function leaveQuiz(actor: LearnerScope, ringId: number): Promise<void> {
  const quiz = await openQuiz(actor, ringId)
  if (quiz) await endRound(actor, alarmRules, quiz, 'none')
}

export function deadlineOf({ state }: Quiz): Date {
  return new Date(state.askedAtMs + QUIZ.questionMs + QUIZ.graceMs)
}

/** Counts the question as wrong and puts the next, or ends the round. No card's memory changes. */
export function timeOut(actor: LearnerScope, quiz: Quiz): Promise<Position<QuizExtra>> {
  const extra = timedOut(quiz.state.extra)
  const queue = extra.timeOuts >= QUIZ.timeOutsToDoze ? [] : cycled(quiz.state.queue)
  return advance(actor, alarmRules, { ...quiz, state: { ...quiz.state, queue, extra, verdict: undefined } }, 'none')
}

/** The step stays, so the buttons of a copy that did arrive still work. */
export function restartClock(actor: LearnerScope, quiz: Quiz): Quiz {
  return amendRound(actor, quiz, { askedAtMs: actor.now.getTime() })
}

/** Due, then new, then the hardest, then whatever is left. */
async function cardsToAsk(actor: LearnerScope, selection: Selection, count: number): Promise<CardKey[]> {
  const cards = [
    ...(await dueCards(actor, selection, count)).cards,
    ...(await newCards(actor, selection, count)),
    ...(await weakCards(actor, selection, count)),
    ...(await drawCards(actor, selection, count, actor.now.getTime())),
  ]
  return cards
    .filter((card, at) => cards.findIndex((other) => sameCard(card, other)) === at)
    .slice(0, count)
    .map(({ noteId, slot }) => ({ noteId, slot }))
}

function timedOut(extra: QuizExtra): QuizExtra {
  return { ...extra, wrongAnswers: extra.wrongAnswers + 1, timeOuts: extra.timeOuts + 1 }
}

function cycled<Item>(queue: readonly Item[]): Item[] {
  return [...queue.slice(1), ...queue.slice(0, 1)]
}
