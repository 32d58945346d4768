import { sql } from 'kysely'
import { fsrs } from 'ts-fsrs'
import { sum } from '../../lib/statistics.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { schedulerOf } from './preferences.ts'
import { scheduledCards } from './queues.ts'

export const RETENTIONS = [0.8, 0.85, 0.9, 0.95, 0.97] as const

export interface Workload {
  readonly retention: number
  /** For the cards that the learner has now, at their present strength. */
  readonly reviewsPerDay: number
  /** How often a mature card comes back, against the learner's present setting. */
  readonly factor: number
}

/** A card comes back once in its interval, which is its stability times a factor that the retention sets. */
export async function workloadAt(actor: LearnerScope, retentions: readonly number[]): Promise<Workload[]> {
  const { parameters, retention: current } = schedulerOf(actor)
  const stretchAt = (retention: number): number => fsrs({ w: parameters }).calculate_interval_modifier(retention)
  const cards = await scheduledCards(actor)
    .select([sql<number>`round(stability::numeric, 1)::float8`.as('stability'), sql<number>`count(*)`.as('count')])
    .groupBy(sql`1`)
    .execute()
  return retentions.map((retention) => {
    const stretch = stretchAt(retention)
    const reviewsPerDay = sum(cards.map(({ stability, count }) => count / Math.max(1, stability * stretch)))
    return { retention, reviewsPerDay, factor: stretchAt(current) / stretch }
  })
}
