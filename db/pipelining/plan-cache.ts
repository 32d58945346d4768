import type pg from 'pg'
import { SECOND_MS } from '../../lib/clock.ts'
import type { Prepared, PreparedCache } from './batch.ts'

/**
 * A plan made while a table was small scans all of it, and would stay cached until the grown table is next analysed.
 */
const PLAN_LIFE_MS = 5 * SECOND_MS
const DISCARD_PLANS = { name: 'discard', text: 'discard plans' }

let kept = new WeakMap<pg.ClientBase, { readonly known: PreparedCache; plannedAtMs: number }>()

/** What the connection has prepared, and the statements that it must run before using any. */
export function planCacheOf(client: pg.ClientBase): { known: PreparedCache; setup: Prepared[] } {
  const nowMs = performance.now()
  const plans = kept.get(client) ?? { known: new Map(), plannedAtMs: nowMs }
  kept.set(client, plans)
  if (nowMs - plans.plannedAtMs < PLAN_LIFE_MS) return { known: plans.known, setup: [] }
  plans.plannedAtMs = nowMs
  return { known: plans.known, setup: [DISCARD_PLANS] }
}

/** A migration can change what a prepared `select *` returns, and PostgreSQL then refuses it until it is parsed again. */
export function isPlanOutdated(error: unknown): boolean {
  return error instanceof Error && 'routine' in error && error.routine === 'RevalidateCachedQuery'
}

/** Has every connection prepare its statements again. */
export function invalidateIfOutdated(error: unknown): void {
  if (isPlanOutdated(error)) kept = new WeakMap()
}
