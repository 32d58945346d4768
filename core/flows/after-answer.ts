import { creditAnswer, creditRound } from '../habits/answers.ts'
import { takeBackAnswer } from '../habits/undo.ts'
import type { Actor } from '../learners/learner.ts'
import type { Answered, AnswerKey } from '../study/answer.ts'
import type { Round } from '../study/round.ts'

export async function afterAnswer(actor: Actor, answered: Answered): Promise<void> {
  await creditAnswer(actor, answered)
}

export async function afterUndo(actor: Actor, answer: AnswerKey): Promise<void> {
  await takeBackAnswer(actor, answer)
}

/** A round that an undo reopens ends a second time. */
export async function afterRound(actor: Actor, round: Round): Promise<void> {
  await creditRound(actor, round)
}
