import type { RoundId } from '../../db/ids.ts'
import { sameCard } from '../decks/cards.ts'
import { creditRound } from '../habits/answers.ts'
import { takeBackAnswer } from '../habits/undo.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type NotFound, type Refusal, refuse } from '../refusal.ts'
import { undoAnswer } from '../study/answer.ts'
import type { Move } from '../study/moves.ts'
import type { Position, Round } from '../study/round.ts'
import { loadRound, touchRound } from '../study/round-store.ts'
import { advance, endRound, positionOf } from '../study/run-round.ts'
import { loadAskedCard, type StudyCard } from '../study/study-card.ts'
import { answerCard } from './answer-card.ts'
import { carryOverReminder } from './late-answer.ts'
import { rulesOf } from './round-kinds.ts'

/** The round and step that a button's payload carries. */
export interface RoundStep {
  readonly id: RoundId
  readonly step: number
}

/** An overrule is allowed only by `overruleLastAnswer`. */
export type OpenMove = Exclude<Move, { kind: 'overrule' }>

/** Makes it the round that typed answers go to. */
export async function returnToRound(actor: LearnerScope, round: Round): Promise<Position> {
  if (!round.endedAt) await touchRound(actor, round)
  return resumeRound(actor, round)
}

/** Where a round stands now, which may be at its end if its time has run out. */
export function resumeRound(actor: LearnerScope, round: Round, preloaded?: StudyCard): Promise<Position> {
  return creditIfEnded(actor, round, positionOf(actor, rulesOf(round), round, preloaded))
}

export async function answerQuestion(actor: LearnerScope, at: RoundStep, move: OpenMove): Promise<Position | NotFound> {
  const round = at.step === 0 && (await loadRound(actor, at.id))
  const carried = round && !isRefusal(round) && (await carryOverReminder(actor, round))
  if (carried) return answerCard(actor, carried, move)
  return atStep(actor, at, (position) => answerCard(actor, position, move))
}

export function stopRound(actor: LearnerScope, at: RoundStep): Promise<Position | NotFound> {
  return atStep(actor, at, async ({ round }) => {
    if (round.endedAt) return { round }
    const ending = endRound(actor, rulesOf(round), round, 'unchanged').then((ended) => ({ round: ended }))
    return creditIfEnded(actor, round, ending)
  })
}

/** Puts the question afresh, after its note was edited. */
export function askAfresh(actor: LearnerScope, at: RoundStep): Promise<Position | NotFound> {
  return atStep(actor, at, async (position) => {
    const { round } = position
    return round.endedAt ? position : creditIfEnded(actor, round, advance(actor, rulesOf(round), round, 'unchanged'))
  })
}

export function undoLastAnswer(actor: LearnerScope, at: RoundStep): Promise<Position | Refusal> {
  return atStep(actor, at, ({ round }) => undo(actor, round))
}

/** "I was right": a typed miss is taken back and counted as correct. */
export function overruleLastAnswer(actor: LearnerScope, at: RoundStep): Promise<Position | Refusal> {
  return atStep(actor, at, async (position) => {
    if (!canOverrule(position.round)) return position
    const { verdict } = position.round.state
    const undone = await undo(actor, position.round)
    if (isRefusal(undone)) return undone
    // If the card has gone meanwhile, the round is at another one, which nobody has answered.
    return verdict && undone.card && sameCard(verdict, undone.card)
      ? answerCard(actor, undone, { kind: 'overrule' })
      : undone
  })
}

export function canOverrule(round: Round): boolean {
  const { verdict } = round.state
  return rulesOf(round).assists && verdict?.mode === 'type' && verdict.by === 'checked' && verdict.outcome === 'wrong'
}

async function undo(actor: LearnerScope, round: Round): Promise<Position | Refusal> {
  const { verdict } = round.state
  const reopened = await undoAnswer(actor, rulesOf(round), round)
  if (!reopened || !verdict) return refuse('nothing-to-undo')
  await takeBackAnswer(actor, { roundId: round.id, step: verdict.step })
  return resumeRound(actor, reopened)
}

/** A button from an earlier step changes nothing, and gets the round as it stands. */
async function atStep<Result>(
  actor: LearnerScope,
  { id, step }: RoundStep,
  act: (position: Position) => Promise<Result>,
): Promise<Result | Position | NotFound> {
  const [round, card] = await Promise.all([loadRound(actor, id), loadAskedCard(actor, id)])
  if (isRefusal(round)) return round
  const position = await resumeRound(actor, round, card)
  return position.round.step === step ? act(position) : position
}

/** A round that an undo reopened ends a second time. */
async function creditIfEnded(actor: LearnerScope, before: Round, change: Promise<Position>): Promise<Position> {
  const position = await change
  if (position.round.endedAt && !before.endedAt) await creditRound(actor, position.round)
  return position
}
