import type { LearnerId } from '../../db/ids.ts'
import type { Actor } from '../learners/learner.ts'
import { lockLearner } from '../learners/learner.ts'
import { isOperator } from '../learners/operators.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'

declare const checked: unique symbol

/** Proof of an operator's rights. Everything that needs them takes a desk, and only this file makes one. */
export interface Desk extends Scope {
  readonly [checked]: true
  /** None at the command line. */
  readonly operator: Actor | undefined
}

export async function openDesk(actor: Actor): Promise<Desk | Refusal> {
  return (await isOperator(actor)) ? deskOf(actor, actor) : refuse('operators-only')
}

/** Whoever can run the command line holds the database already. */
export function consoleDesk(scope: Scope): Desk {
  return deskOf(scope, undefined)
}

/** An operator who acts on themselves stays the same object, so that their news is not lost. */
export async function lockAtDesk(desk: Desk, id: LearnerId | null): Promise<Actor | undefined> {
  if (id === null) return undefined
  return desk.operator?.learner.id === id ? desk.operator : lockLearner(desk, id)
}

function deskOf({ tx, now, held, installation }: Scope, operator: Actor | undefined): Desk {
  return { tx, now, held, installation, operator } as Desk
}
