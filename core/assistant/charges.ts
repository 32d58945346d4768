import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { AssistantTables } from '../../db/tables/assistant.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { type LearnerScope, lockLearner, todayOf } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { ASSISTANT_ON } from './preferences.ts'

type Allowance = AssistantTables['modelCharges']['allowance']

export interface Charge {
  readonly learnerId: LearnerId
  /** An idempotency key: a repeat of the same call is not counted again. */
  readonly key: string
  readonly allowance: Allowance
  /** Reserved until the real count is known. */
  readonly mostTokens: number
}

export interface Spent<T> {
  readonly result: T | Refusal
  readonly tokens: number
}

/**
 * Makes a call within the usage limits. Its quota is reserved first, so that concurrent calls cannot exceed a limit
 * together. A failed call is not one of the learner's requests, but the tokens that it used still count.
 */
export async function charged<T>(core: CoreDeps, charge: Charge, call: () => Promise<Spent<T>>): Promise<T | Refusal> {
  const refusal = await inScope(core, (scope) => reserve(scope, charge))
  if (refusal) return refusal
  let spent: Spent<T> = { result: refuse('model-failed'), tokens: 0 }
  try {
    spent = await call()
    return spent.result
  } finally {
    await core.db
      .updateTable('modelCharges')
      .set({ tokens: spent.tokens, isSettled: true, ...(isRefusal(spent.result) && { key: null, learnerId: null }) })
      .where('key', '=', charge.key)
      .execute()
  }
}

export async function usedToday(actor: LearnerScope, allowance: Allowance): Promise<number> {
  const { count } = await actor.tx
    .selectFrom('modelCharges')
    .select(sql<number>`count(*)`.as('count'))
    .where((where) => where.and({ learnerId: actor.learner.id, learnerDay: todayOf(actor), allowance }))
    .executeTakeFirstOrThrow()
  return count
}

async function reserve(scope: Scope, { learnerId, key, allowance, mostTokens }: Charge): Promise<Refusal | undefined> {
  const { tx, now, installation } = scope
  const actor = await lockLearner(scope, learnerId)
  if (!actor) return NOT_FOUND
  if (!preferenceOf(actor, ASSISTANT_ON)) return refuse('assistant-off')
  if (await tx.selectFrom('modelCharges').select('id').where('key', '=', key).executeTakeFirst()) return undefined

  const limit = installation.limits[allowance]
  if ((await usedToday(actor, allowance)) >= limit) return refuse('assistant-limit', { limit })
  await sql`select pg_advisory_xact_lock(hashtextextended('model-budget', 0))`.execute(tx)
  const { used, own } = await tx
    .selectFrom('modelCharges')
    .select(sql<number>`coalesce(sum(tokens), 0)`.as('used'))
    .select(sql<number>`coalesce(sum(tokens) filter (where spender_id = ${learnerId}), 0)`.as('own'))
    .where('createdAt', '>', later(now, -DAY_MS))
    .executeTakeFirstOrThrow()
  const { aiTokensPerDay, aiLearnerPercent } = installation.limits
  if (used + mostTokens > aiTokensPerDay) return refuse('assistant-budget')
  // Under a small budget, a share could be too little for any request.
  if (own > 0 && own + mostTokens > (aiTokensPerDay * aiLearnerPercent) / 100) return refuse('assistant-share')

  await tx
    .insertInto('modelCharges')
    .values({
      key,
      learnerId,
      spenderId: learnerId,
      learnerDay: todayOf(actor),
      allowance,
      tokens: mostTokens,
      createdAt: now,
    })
    .execute()
  return undefined
}
