import { sql } from 'kysely'
import type { z } from 'zod'
import type { AccountId, GroupId, LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { enqueue } from '../../db/outbox.ts'
import { later } from '../../lib/clock.ts'
import type { Scope } from '../scope.ts'
import type { NewsKind } from './news.ts'

/** What a notice that nobody asked for is to its reader. `core/habits/quiet/policy.ts` says what follows from each. */
export type Unasked = 'reminder' | 'call' | 'update' | 'announcement' | 'warning'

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
  /** Puts it under the quiet policy, which decides at delivery whether and when it is sent. */
  readonly unasked?: Unasked
  /** How it is shown on the learner's next screen, where the quiet policy puts it off or it cannot be sent. */
  readonly news?: NewsKind<Data>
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
  /** The group that it is from, whose quiet hours then hold for it too. */
  groupId?: GroupId
}

/** Does nothing, and returns false, where the account has blocked the bot. */
export async function notify<Data>(
  scope: Scope,
  to: Recipient,
  kind: NoticeKind<Data>,
  data: Data,
  { key, at = scope.now, groupId }: NoticeOptions = {},
): Promise<boolean> {
  const account = await scope.tx
    .selectFrom('accounts')
    .innerJoin('learners', 'learners.id', 'accounts.learnerId')
    .select(['accounts.id', 'platform', 'pausedAt'])
    .where('learnerId', '=', to.learnerId)
    .$if(to.accountId !== undefined, (query) => query.where('accounts.id', '=', to.accountId ?? null))
    .orderBy((row) => row('accounts.id', 'is not distinct from', row.ref('noticeAccountId')), 'desc')
    .orderBy('accounts.id')
    .executeTakeFirst()
  if (!account || account.pausedAt) return false
  await enqueue(scope, {
    lane: account.platform,
    kind: kind.name,
    data,
    key,
    learnerId: to.learnerId,
    accountId: account.id,
    groupId,
    message: to.message,
    bulk: kind.urgency === 'bulk',
    notBefore: at,
    expiresAt: later(at, kind.expiresAfterMs),
  })
  return true
}

/** When the notice with this key reached its reader. Finished rows are pruned after ten days, so ask before then. */
export async function deliveredAt({ tx }: Scope, key: string): Promise<Date | undefined> {
  const row = await tx
    .selectFrom('outbox')
    .select('nextAt')
    .where((where) => where.and({ key, state: 'done' }))
    .executeTakeFirst()
  return row?.nextAt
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
    insert into outbox (
      lane, kind, data, key, learner_id, account_id, group_id, bulk, state, next_at, expires_at, created_at)
    select platform, ${kind.name}, coalesce(data, 'null'), key, learners.id, account.id, "groupId", ${bulk},
      ${bulk ? 'unpaced' : 'waiting'}, at, expiry, ${now}
    from jsonb_to_recordset(${json(rows)})
      as notice ("learnerId" bigint, "groupId" bigint, data jsonb, key text, at timestamptz, expiry timestamptz)
    join learners on learners.id = "learnerId"
    cross join lateral (
      select id, platform, paused_at from accounts where learner_id = learners.id
      order by id is not distinct from notice_account_id desc, id limit 1
    ) account
    where paused_at is null
    on conflict (key) do nothing`.execute(tx)
}
