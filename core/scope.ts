import type { AccountKey } from '../db/tables/learners.ts'
import { type Store, transact, type Work } from '../db/transact.ts'
import type { Limits } from './limits.ts'
import type { Model } from './model.ts'
import type { Voice } from './voice.ts'

/** What the operator decided for everyone. */
export interface Installation {
  readonly limits: Limits
  /** Serves each learner until they give their own. */
  readonly timeZone: string
  /** The best first. With none, only a note's own sound is played. */
  readonly voices: readonly Voice[]
  /** With none, there is no assistant. */
  readonly model?: Model
  readonly operators: readonly AccountKey[]
}

/** All that core needs from outside. */
export interface Core extends Store {
  readonly installation: Installation
}

/** What every action and query runs in. */
export interface Scope extends Work {
  readonly installation: Installation
}

export function scopeOf({ tx, now, held }: Work, installation: Installation): Scope {
  return { tx, now, held, installation }
}

export function inScope<T>(core: Core, run: (scope: Scope) => Promise<T>): Promise<T> {
  return transact(core, (work) => run(scopeOf(work, core.installation)))
}
