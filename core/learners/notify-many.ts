import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { later } from '../../lib/clock.ts'
import type { Scope } from '../scope.ts'
import type { NoticeKind, NoticeOptions } from './outbox.ts'

export interface Addressed<Data> extends NoticeOptions {
  readonly learnerId: LearnerId
  readonly data: Data
}

/** As `notify`, to each learner's account for notices, in one statement however many they are. */
export async function notifyMany<Data>(
  { tx, now }: Scope,
  kind: NoticeKind<Data>,
  notices: readonly Addressed<Data>[],
): Promise<void> {
  if (notices.length === 0) return
  const bulk = kind.urgency === 'bulk'
  const rows = notices.map(({ at = now, ...notice }) => ({ ...notice, at, expiry: later(at, kind.expiresAfterMs) }))
  await sql`
    insert into outbox (lane, kind, data, key, learner_id, account_id, bulk, state, next_at, expires_at, created_at)
    select platform, ${kind.name}, coalesce(data, 'null'), key, learners.id, account.id, ${bulk},
      ${bulk ? 'unpaced' : 'waiting'}, at, expiry, ${now}
    from jsonb_to_recordset(${json(rows)})
      as notice ("learnerId" bigint, data jsonb, key text, at timestamptz, expiry timestamptz)
    join learners on learners.id = "learnerId"
    cross join lateral (
      select id, platform, paused_at from accounts where learner_id = learners.id
      order by id is not distinct from notice_account_id desc, id limit 1
    ) account
    where paused_at is null
    on conflict (key) do nothing`.execute(tx)
}
