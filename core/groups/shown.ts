import type { LearnerId } from '../../db/ids.ts'
import { blockedEitherWay } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Rules } from './rules.ts'

const TOP_PLACES = 3

export interface Shown<Row> {
  /** From 1. */
  readonly place: number
  readonly row: Row
  /** Without it, nothing that tells who this is may be shown. */
  readonly named: boolean
}

/** Someone who is alone with a table. One that a whole chat sees has no reader. */
export interface TableViewer {
  readonly id: LearnerId
  readonly blocked: ReadonlySet<LearnerId>
}

export async function asViewer(actor: LearnerScope): Promise<TableViewer> {
  return { id: actor.learner.id, blocked: await blockedEitherWay(actor) }
}

/** What the table rule lets be seen of rows in rank order. A reader also sees their own, and no name across a block. */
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
