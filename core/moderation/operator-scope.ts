import type { LearnerId } from '../../db/ids.ts'
import { isOperator } from '../learners/accounts.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { lockLearner } from '../learners/learner.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'

declare const checked: unique symbol

/** Proof of an operator's rights. Everything that needs them takes this scope, and only this file makes one. */
export interface OperatorScope extends Scope {
  readonly [checked]: true
  /** None at the command line. */
  readonly operator: LearnerScope | undefined
}

export async function requireOperator(actor: LearnerScope): Promise<OperatorScope | Refusal> {
  return (await isOperator(actor)) ? operatorScopeOf(actor, actor) : refuse('operators-only')
}

/** Whoever can run the CLI already has access to the database. */
export function cliOperatorScope(scope: Scope): OperatorScope {
  return operatorScopeOf(scope, undefined)
}

/** An operator who acts on themselves keeps their own scope, so that news added to it is not lost. */
export async function lockAsOperator(
  operatorScope: OperatorScope,
  id: LearnerId | null,
): Promise<LearnerScope | undefined> {
  if (id === null) return undefined
  return operatorScope.operator?.learner.id === id ? operatorScope.operator : lockLearner(operatorScope, id)
}

function operatorScopeOf({ tx, now, held, installation }: Scope, operator: LearnerScope | undefined): OperatorScope {
  return { tx, now, held, installation, operator } as OperatorScope
}
