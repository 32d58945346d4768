import { sql } from 'kysely'
import { MINUTE_MS } from '../../lib/clock.ts'
import { mean } from '../../lib/statistics.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { loadPage, type Page } from '../paging.ts'
import { ownRings, type Ring } from './ring-store.ts'

export const WAKE_UP_SCORE = { rings: 5, full: 100, perSnooze: 10, perMinuteLate: 0.5 }

type Scored = Pick<Ring, 'outcome' | 'snoozes' | 'dueAt' | 'endedAt'>

/** Whole minutes from the time that was set to the ring's end. */
export function minutesLate({ dueAt, endedAt }: Scored): number {
  return Math.floor(((endedAt ?? dueAt).getTime() - dueAt.getTime()) / MINUTE_MS)
}

/** A ring that was never passed counts as infinitely late. Otherwise giving up at once would get a perfect score. */
export function scoreOf(ring: Scored): number {
  const { full, perSnooze, perMinuteLate } = WAKE_UP_SCORE
  if (ring.outcome !== 'passed') return 0
  return Math.max(0, full - perSnooze * ring.snoozes - perMinuteLate * minutesLate(ring))
}

/** None before the first ring has ended. */
export async function wakeUpScore(actor: LearnerScope): Promise<number | undefined> {
  const rings = await latestRings(actor, 0, WAKE_UP_SCORE.rings)
  return rings.length > 0 ? Math.round(mean(rings.map(scoreOf))) : undefined
}

/** The rings passed since the last one that was missed or given up. */
export async function passedInARow(actor: LearnerScope): Promise<number> {
  const lastFailure = pastRings(actor)
    .clearSelect()
    .select(sql<Date>`coalesce(max(due_at), '-infinity')`.as('at'))
    .where('outcome', '<>', 'passed')
  const { count } = await pastRings(actor)
    .clearSelect()
    .select((row) => row.fn.countAll<number>().as('count'))
    .where('dueAt', '>', lastFailure)
    .executeTakeFirstOrThrow()
  return count
}

export async function pageOfRings(actor: LearnerScope, index: number, size: number): Promise<Page<Ring>> {
  const { total } = await pastRings(actor)
    .clearSelect()
    .select((row) => row.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow()
  return loadPage({ index, size, total }, (offset, limit) => latestRings(actor, offset, limit))
}

function pastRings(actor: LearnerScope) {
  return ownRings(actor).where('outcome', 'is not', null)
}

function latestRings(actor: LearnerScope, offset: number, limit: number): Promise<Ring[]> {
  return pastRings(actor).orderBy('dueAt', 'desc').orderBy('id', 'desc').offset(offset).limit(limit).execute()
}
