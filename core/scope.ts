import type { AccountKey } from '../db/tables/learners.ts'
import { type DbDeps, type TxScope, transact } from '../db/transact.ts'
import type { Limits } from './limits.ts'
import type { Model } from './model.ts'
import type { Voice } from './voice.ts'

/** What the operator decided for everyone. */
export interface Installation {
  readonly limits: Limits
  /** The default for each learner until they give their own. */
  readonly timeZone: string
  /** The best first. With none, only a note's own sound is played. */
  readonly voices: readonly Voice[]
  /** With none, there is no assistant. */
  readonly model?: Model
  readonly operators: readonly AccountKey[]
}

/** All that core needs from outside. */
export interface CoreDeps extends DbDeps {
  readonly installation: Installation
}

/** What every action and query runs in. */
export interface Scope extends TxScope {
  readonly installation: Installation
}

export function scopeOf({ tx, now, held }: TxScope, installation: Installation): Scope {
  return { tx, now, held, installation }
}

export function inScope<T>(core: CoreDeps, run: (scope: Scope) => Promise<T>): Promise<T> {
  return transact(core, (scope) => run(scopeOf(scope, core.installation)))
}
