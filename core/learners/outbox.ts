import { sql } from 'kysely'
import type { z } from 'zod'
import type { AccountId, LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { enqueue } from '../../db/outbox.ts'
import { later } from '../../lib/clock.ts'
import type { Scope } from '../scope.ts'

/** A kind of message that core sends to a learner, as typed data. The dialog renders it when it is sent. */
export interface NoticeKind<Data = unknown> {
  readonly name: string
  readonly schema: z.ZodType<Data>
  /** It is dropped if it has not been sent this long after it was due. */
  readonly expiresAfterMs: number
  /** What to do when a send may or may not have arrived, on a platform that cannot deduplicate. */
  readonly whenUnsure: 'drop' | 'repeat'
  /** A `reply` is awaited by someone, so it goes ahead of `bulk` sends. */
  readonly urgency: 'reply' | 'bulk'
}

export const TASK_LANES = ['files', 'chores', 'hints', 'model'] as const

/** Slow work that a job does outside any transaction. Its handler must be idempotent. */
export interface TaskKind<Data = unknown> {
  readonly name: string
  readonly schema: z.ZodType<Data>
  readonly lane: (typeof TASK_LANES)[number]
}

/** The learner to notify, and optionally the account to use and the message to replace. */
export interface Recipient {
  readonly learnerId: LearnerId
  readonly accountId?: AccountId
  readonly message?: string
}

export interface NoticeOptions {
  /** An idempotency key: a second notice with the same one is not queued. */
  key?: string
  /** The instant it is meant for, if not now. It is not sent sooner, and expiry counts from here. */
  at?: Date
}

/** Does nothing where the account has blocked the bot. */
export async function notify<Data>(
  scope: Scope,
  to: Recipient,
  kind: NoticeKind<Data>,
  data: Data,
  { key, at = scope.now }: NoticeOptions = {},
): Promise<void> {
  const account = await scope.tx
    .selectFrom('accounts')
    .innerJoin('learners', 'learners.id', 'accounts.learnerId')
    .select(['accounts.id', 'platform', 'pausedAt'])
    .where('learnerId', '=', to.learnerId)
    .$if(to.accountId !== undefined, (query) => query.where('accounts.id', '=', to.accountId ?? null))
    .orderBy((row) => row('accounts.id', 'is not distinct from', row.ref('noticeAccountId')), 'desc')
    .orderBy('accounts.id')
    .executeTakeFirst()
  if (!account || account.pausedAt) return
  await enqueue(scope, {
    lane: account.platform,
    kind: kind.name,
    data,
    key,
    learnerId: to.learnerId,
    accountId: account.id,
    message: to.message,
    bulk: kind.urgency === 'bulk',
    notBefore: at,
    expiresAt: later(at, kind.expiresAfterMs),
  })
}

/**
 * With `asker`, the task waits until the reply has been shown, and then shows its progress and result in that message.
 */
export async function startTask<Data>(
  scope: Scope,
  kind: TaskKind<Data>,
  data: Data,
  { asker, key, notBefore }: { asker?: Recipient; key?: string; notBefore?: Date } = {},
): Promise<void> {
  const held = asker !== undefined && asker.message === undefined
  await enqueue(scope, { lane: kind.lane, kind: kind.name, data, key, notBefore, held, ...asker })
}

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
