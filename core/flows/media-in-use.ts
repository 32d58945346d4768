import { sql } from 'kysely'
import { HOUR_MS, later } from '../../lib/clock.ts'
import { summaryNotice } from '../leagues/job-kinds.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Scope } from '../scope.ts'
import { LEARNER_DATA } from './learner-data.ts'

/** A drawn chart belongs to no note, and is stored only until it has been sent. */
const GRACE_MS = HOUR_MS

const USES = sql`(${sql.join(
  LEARNER_DATA.flatMap(({ media }) => (media ? sql`(${media})` : [])),
  sql` union all `,
)}) as uses`

const IS_UNUSED = sql`not exists (select from ${USES} where uses.hash = media.hash)`

/** The hashes of the media that the learner brought. */
export async function mediaOf({ tx, learner }: LearnerScope): Promise<string[]> {
  const query = sql<{ hash: string }>`select distinct hash from ${USES} where learner_id = ${learner.id}`
  return (await query.execute(tx)).rows.map((row) => row.hash)
}

/** The hashes of the pictures that were drawn for the learner or of their leagues, which only the notices that carry them name. */
export async function picturesDrawnFor({ tx, learner }: LearnerScope): Promise<string[]> {
  const query = sql<{ hash: string }>`
    select data ->> 'hash' as hash from outbox where learner_id = ${learner.id} and data ->> 'hash' is not null
    union
    select data -> 'picture' ->> 'hash' from league_seats
    join league_weeks on league_weeks.id = week_id
    join outbox on data @> jsonb_build_object('groupId', league_weeks.group_id, 'monday', monday)
    where league_seats.learner_id = ${learner.id} and kind = ${summaryNotice.name} and data ? 'picture'`
  return (await query.execute(tx)).rows.map((row) => row.hash)
}

/** Locking comes first, so that the look for uses sees the work of anyone who was storing the same bytes. */
export async function dropUnlessUsed({ tx }: Scope, candidates: readonly string[]): Promise<void> {
  if (candidates.length === 0) return
  await sql`select from media where hash = any(${candidates}) order by hash for update`.execute(tx)
  await sql`delete from media where hash = any(${candidates}) and ${IS_UNUSED}`.execute(tx)
}

/** Storing the same bytes again renews `created_at`, which takes them out of this statement's reach. */
export async function dropOrphanedMedia({ tx, now }: Scope): Promise<void> {
  await sql`delete from media where created_at < ${later(now, -GRACE_MS)} and ${IS_UNUSED}`.execute(tx)
}
