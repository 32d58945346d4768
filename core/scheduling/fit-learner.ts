import { sql } from 'kysely'
import { z } from 'zod'
import { type LearnerId, learnerId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { lockLearner } from '../learners/learner.ts'
import { addNews, type NewsKind } from '../learners/news.ts'
import { startTask, type TaskKind } from '../learners/outbox.ts'
import { type Preference, preferenceOf, setPreference } from '../learners/preferences.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { fitParameters } from './fit.ts'
import type { LoggedReview } from './log-loss.ts'
import { FITTED_PARAMETERS } from './preferences.ts'

/** A first fit is tried at this many entries in a learner's log, and another whenever it has grown by this factor. */
const FITTING = { firstAtEntries: 400, growth: 1.25, holdout: 0.3, maxReviews: 100_000, learnersPerBatch: 500 }

const ENTRIES_AT_LAST_FIT: Preference<number> = { name: 'entriesAtLastFit', schema: z.int(), initial: 0 }

export const fitSchedule: TaskKind<{ learnerId: LearnerId }> = {
  name: 'fit-schedule',
  schema: z.object({ learnerId }),
  lane: 'chores',
}

export const scheduleFitted: NewsKind<{ reviews: number }> = {
  name: 'schedule-fitted',
  schema: z.object({ reviews: z.int() }),
}

/**
 * Looks only at learners who have studied since the last sweep. An entry that commits too late to be seen merely
 * leaves its learner for the next time they study.
 */
export async function sweepFits(core: CoreDeps): Promise<void> {
  const active = await core.db
    .selectFrom('memoryLog')
    .select(['learnerId', sql<number>`max(id)`.as('lastId')])
    .where('id', '>', core.db.selectFrom('fitCursor').select('logId'))
    .groupBy('learnerId')
    .execute()
  if (active.length === 0) return
  for (let from = 0; from < active.length; from += FITTING.learnersPerBatch) {
    const ids = active.slice(from, from + FITTING.learnersPerBatch).map((row) => row.learnerId)
    await inScope(core, (scope) => queueFits(scope, ids))
  }
  const logId = active.reduce((last, { lastId }) => Math.max(last, lastId), 0)
  await core.db.updateTable('fitCursor').set({ logId }).execute()
}

async function queueFits(scope: Scope, ids: readonly LearnerId[]): Promise<void> {
  const before = sql`(preferences ->> ${ENTRIES_AT_LAST_FIT.name})::float8`
  const entries = sql`(select count(*) from memory_log where learner_id = learners.id)`
  const ripe = await scope.tx
    .selectFrom('learners')
    .select('id')
    .where('id', 'in', ids)
    .where(sql<boolean>`${entries} >= greatest(${FITTING.firstAtEntries}, ${before} * ${FITTING.growth})`)
    .execute()
  const day = Math.floor(scope.now.getTime() / DAY_MS)
  for (const { id } of ripe) await startTask(scope, fitSchedule, { learnerId: id }, { key: `fit:${id}:${day}` })
}

/** Adopts new parameters only if they predict the latest reviews, which they were not fitted to, better. */
export async function fitLearner(core: CoreDeps, id: LearnerId): Promise<void> {
  const current = await inScope(core, async (scope) => {
    const actor = await lockLearner(scope, id)
    return actor && preferenceOf(actor, FITTED_PARAMETERS)
  })
  const { entries, reviews } = await inScope(core, (scope) => historyOf(scope, id))
  const fit = await fitParameters(reviews, { holdout: FITTING.holdout, current })
  await inScope(core, async (scope) => {
    const actor = await lockLearner(scope, id)
    if (!actor) return
    await setPreference(actor, ENTRIES_AT_LAST_FIT, entries)
    const isBetter = fit !== undefined && fit.fittedLogLoss < fit.currentLogLoss
    if (isBetter && (await setPreference(actor, FITTED_PARAMETERS, fit.parameters))) {
      await addNews(actor, scheduleFitted, { reviews: reviews.length })
    }
  })
}

/** A card that was reset counts as another card, and one whose first review is not known is left out. */
async function historyOf({ tx }: Scope, id: LearnerId): Promise<{ entries: number; reviews: LoggedReview[] }> {
  const { entries } = await tx
    .selectFrom('memoryLog')
    .select(sql<number>`count(*)`.as('entries'))
    .where('learnerId', '=', id)
    .executeTakeFirstOrThrow()
  const latest = await tx
    .selectFrom('reviews')
    .select(['id', 'noteId', 'slot', 'rating', 'at'])
    .select([
      sql<number>`day - date '1970-01-01'`.as('day'),
      sql<boolean>`before ->> 'reviewedAt' is null`.as('isFirst'),
    ])
    .where('learnerId', '=', id)
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .limit(FITTING.maxReviews)
    .execute()
  const firstReviews = new Map<string, number>()
  const reviews = latest.reverse().flatMap(({ id: logId, noteId, slot, rating, at, day, isFirst }) => {
    if (isFirst) firstReviews.set(`${noteId}:${slot}`, logId)
    const cardId = firstReviews.get(`${noteId}:${slot}`)
    return cardId === undefined ? [] : { cardId, rating, day, atMs: at.getTime() }
  })
  return { entries, reviews }
}
