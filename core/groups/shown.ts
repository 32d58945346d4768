import type { LearnerId } from '../../db/ids.ts'
import { blockedEitherWay } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Rules } from './rules.ts'

const TOP_PLACES = 3

export interface Shown<Row> {
  /** From 1. */
  readonly place: number
  readonly row: Row
  /** If false, nothing that identifies the person may be shown. */
  readonly named: boolean
}

/** The one person who views a table in private. A table for a whole chat has no viewer. */
export interface TableViewer {
  readonly id: LearnerId
  readonly blocked: ReadonlySet<LearnerId>
}

export async function asViewer(actor: LearnerScope): Promise<TableViewer> {
  return { id: actor.learner.id, blocked: await blockedEitherWay(actor) }
}

/** Filters ranked rows by the group's table rule. A viewer also sees their own row, and no name across a block. */
export function shownRows<Row extends { readonly learnerId: LearnerId }>(
  { table }: Pick<Rules, 'table'>,
  ranked: readonly Row[],
  reader?: TableViewer,
): Shown<Row>[] {
  const isOwn = (row: Row): boolean => row.learnerId === reader?.id
  const isNamed = (row: Row): boolean => table !== 'anonymous' && !reader?.blocked.has(row.learnerId)
  return ranked
    .map((row, at) => ({ place: at + 1, row, named: isOwn(row) || isNamed(row) }))
    .filter(({ place, row }) => table !== 'top-three' || place <= TOP_PLACES || isOwn(row))
}
