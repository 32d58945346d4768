import type { Actor } from '../learners/learner.ts'
import type { Answered, AnswerKey } from '../study/answer.ts'
import type { Round } from '../study/round.ts'

export async function afterAnswer(_actor: Actor, _answered: Answered): Promise<void> {}

export async function afterUndo(_actor: Actor, _answer: AnswerKey): Promise<void> {}

/** A round that an undo reopens ends a second time. */
export async function afterRound(_actor: Actor, _round: Round): Promise<void> {}
