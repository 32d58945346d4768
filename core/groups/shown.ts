import type { LearnerId } from '../../db/ids.ts'
import { blockedEitherWay } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Rules } from './rules.ts'

const TOP_PLACES = 3

export const UNRANKED = 0

export interface Shown<Row> {
  /** From 1, or `UNRANKED`. */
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

/** The place of each score, for scores in descending order. Equals share one, as in 1, 1, 3; a zero shares none. */
export function placesOf(scores: readonly number[]): number[] {
  let place = 0
  return scores.map((score, at) => {
    if (score === 0 || score !== scores[at - 1]) place = at + 1
    return place
  })
}

export type TableRules = Pick<Rules, 'table'> & Partial<Pick<Rules, 'ranking'>>

/**
 * Filters ranked rows by the group's table rule. A viewer also sees their own row, and no name across a block. Where the
 * group has no ranking, they see their own row alone.
 */
export function shownRows<Row extends { readonly learnerId: LearnerId; readonly xp?: number }>(
  { table, ranking = true }: TableRules,
  ranked: readonly Row[],
  reader?: TableViewer,
  places = placesOf(ranked.map(({ xp = 0 }) => xp)),
): Shown<Row>[] {
  const isOwn = (row: Row): boolean => row.learnerId === reader?.id
  if (!ranking) return ranked.filter(isOwn).map((row) => ({ place: UNRANKED, row, named: true }))
  const isNamed = (row: Row): boolean => table !== 'anonymous' && !reader?.blocked.has(row.learnerId)
  return ranked
    .map((row, at) => ({ place: places[at] ?? at + 1, row, named: isOwn(row) || isNamed(row) }))
    .filter(({ place, row }) => table !== 'top-three' || place <= TOP_PLACES || isOwn(row))
}
