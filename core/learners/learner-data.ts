import type { RawBuilder } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { Tables } from '../../db/tables.ts'
import type { LearnerScope } from './learner.ts'

/** How one subject's rows follow a learner who merges, asks for their data, or leaves. */
export interface LearnerData {
  /** Those of the subject's tables that name a learner or an account. A test checks that none is left out. */
  readonly tables: readonly (keyof Tables)[]
  /** Gives `into` all that `from` has, losing nothing and paying nothing twice. Both are locked; `from` then goes. */
  merge(into: LearnerScope, from: LearnerId): Promise<void>
  /** All that is kept about the learner, as JSON, under names that a person can read. */
  export(actor: LearnerScope): Promise<Record<string, unknown>>
  /** Runs before the learner's row is deleted. Needed only where the foreign keys' own cascade is not enough. */
  erase?(actor: LearnerScope): Promise<void>
  /** A query for the stored media that the subject uses, as `hash, learner_id`. Media that no subject lists is deleted. */
  readonly media?: RawBuilder<unknown>
}
