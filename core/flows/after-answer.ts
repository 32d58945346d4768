import { creditAnswer, creditRound } from '../habits/answers.ts'
import { takeBackAnswer } from '../habits/undo.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Answered, AnswerKey } from '../study/answer.ts'
import type { Round } from '../study/round.ts'

export async function afterAnswer(actor: LearnerScope, answered: Answered): Promise<void> {
  await creditAnswer(actor, answered)
}

export async function afterUndo(actor: LearnerScope, answer: AnswerKey): Promise<void> {
  await takeBackAnswer(actor, answer)
}

/** A round that an undo reopens ends a second time. */
export async function afterRound(actor: LearnerScope, round: Round): Promise<void> {
  await creditRound(actor, round)
}
