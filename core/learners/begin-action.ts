import { type InferResult, sql } from 'kysely'
import { deferredWrite, preparedQuery } from '../../db/pipelining/prepared-query.ts'
import { later, SECOND_MS } from '../../lib/clock.ts'
import type { Scope } from '../scope.ts'
import type { AccountKey, Profile } from './identity.ts'
import { type Account, type Learner, type LearnerScope, updateLearner } from './learner.ts'
import type { Recipient } from './outbox.ts'
import { followPlatformName } from './own-profile.ts'
import { isTimeZone } from './time-zones.ts'

export interface AccountScope extends LearnerScope {
  readonly account: Account
}

export interface ActionStart {
  readonly actor: AccountScope
  /** `repeat`: this update has had its effect already. `too-fast`: the learner is past their rate. */
  readonly status: 'fresh' | 'repeat' | 'too-fast'
}

function selectAccountForUpdate(tx: Scope['tx'], key: AccountKey | Account['id']) {
  return tx
    .selectFrom('learners')
    .innerJoin('accounts', 'accounts.learnerId', 'learners.id')
    .selectAll('learners')
    .select(['accounts.id as accountId', 'accounts.name as accountName', 'accounts.createdAt as accountCreatedAt'])
    .select(['platform', 'workspace', 'userId', 'privateChatId', 'pausedAt', 'pendingForm'])
    .where((where) =>
      typeof key === 'number'
        ? where('accounts.id', '=', key)
        : where.and({ platform: key.platform, workspace: key.workspace, userId: key.userId }),
    )
    .forNoKeyUpdate()
}

/**
 * Locks the learner, and records the update's id unless they are over the rate limit (`restedAt` is past
 * `allowedUntil`).
 */
const lockAndRecord = preparedQuery((tx, update: AccountKey & { id: string; now: Date; allowedUntil: Date }) =>
  tx
    .with('locked', () => selectAccountForUpdate(tx, update))
    .with(
      'recorded',
      () => sql`(insert into seen_updates (platform, id, seen_at)
        select platform, ${update.id}, ${update.now} from locked
        where rested_at <= ${update.allowedUntil} on conflict do nothing returning id)`,
    )
    .selectFrom('locked')
    .selectAll()
    .select(sql<boolean>`exists (select from recorded)`.as('isFresh')),
)

const saveRateLimit = deferredWrite((tx, { id, restedAt }: Pick<Learner, 'id' | 'restedAt'>) =>
  tx.updateTable('learners').set({ restedAt }).where('id', '=', id),
)

/** The start of every action: finds or makes the learner, takes their lock, and records the update's id. */
export async function beginAction(
  scope: Scope,
  profile: Profile,
  update: { id: string; privateChatId?: string },
): Promise<ActionStart> {
  const { now } = scope
  const { actionBurst, actionsPerSecond } = scope.installation.limits
  const gapMs = SECOND_MS / actionsPerSecond
  const allowedUntil = later(now, (actionBurst - 1) * gapMs)
  const [row] = await lockAndRecord(scope, { now, allowedUntil, ...profile, id: update.id })
  if (!row) {
    await findOrCreateLearner(scope, profile)
    return beginAction(scope, profile, update)
  }

  const { isFresh, ...found } = row
  const actor = toAccountScope(scope, found)
  const { learner } = actor
  await followPlatformName(actor, actor.account.name, profile.name)
  await refreshAccount(actor, profile, update.privateChatId)
  // A message typed to the bot on Discord carries no locale, so the first event may not have told it.
  if (learner.locale === null && profile.locale) await updateLearner(actor, { locale: profile.locale })
  // Someone who deleted their account under a sanction comes back to a learner with no name.
  if (learner.name === '' && profile.name) await updateLearner(actor, { name: profile.name })
  if (learner.restedAt > allowedUntil) return { actor, status: 'too-fast' }
  const restedAt = new Date(Math.max(learner.restedAt.getTime(), now.getTime()) + gapMs)
  saveRateLimit(scope, { id: learner.id, restedAt })
  return { actor, status: isFresh ? 'fresh' : 'repeat' }
}

/** Finds the learner behind a profile, making one at first contact. */
export async function findOrCreateLearner(scope: Scope, profile: Profile): Promise<AccountScope> {
  const known = await lockAccount(scope, profile)
  if (known) return known
  // Two first messages at once must make one learner, and there is no row to lock yet.
  const name = [profile.platform, profile.workspace, profile.userId].join(':')
  await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(scope.tx)
  return (await lockAccount(scope, profile)) ?? register(scope, profile)
}

export async function lockAccount(scope: Scope, key: AccountKey | Account['id']): Promise<AccountScope | undefined> {
  const row = await selectAccountForUpdate(scope.tx, key).executeTakeFirst()
  return row && toAccountScope(scope, row)
}

function toAccountScope(
  { tx, now, held, installation }: Scope,
  row: InferResult<ReturnType<typeof selectAccountForUpdate>>[number],
): AccountScope {
  const { accountId: id, accountName: name, accountCreatedAt: createdAt, ...rest } = row
  const { platform, workspace, userId, privateChatId, pausedAt, pendingForm, ...learner } = rest
  const account = { id, name, createdAt, platform, workspace, userId, privateChatId, pausedAt, pendingForm }
  return { tx, now, held, installation, learner, account: { learnerId: learner.id, ...account } }
}

async function register(scope: Scope, profile: Profile): Promise<AccountScope> {
  const { platform, workspace, userId, name } = profile
  const learner = await createLearner(scope, profile)
  const account = await scope.tx
    .insertInto('accounts')
    .values({ learnerId: learner.id, platform, workspace, userId, name, createdAt: scope.now })
    .returningAll()
    .executeTakeFirstOrThrow()
  return { ...scope, learner, account }
}

export function createLearner(
  { tx, now }: Scope,
  { name, locale, timeZone }: Pick<Profile, 'name' | 'locale' | 'timeZone'>,
): Promise<Learner> {
  return tx
    .insertInto('learners')
    .values({
      name,
      locale,
      timeZone: timeZone && isTimeZone(timeZone) ? timeZone : null,
      restedAt: now,
      createdAt: now,
    })
    .returningAll()
    .executeTakeFirstOrThrow()
}

/** Writing in private shows that the bot is no longer blocked. */
async function refreshAccount({ tx, account }: AccountScope, { name }: Profile, privateChatId?: string): Promise<void> {
  const reachable = privateChatId === undefined || (privateChatId === account.privateChatId && !account.pausedAt)
  if (reachable && name === account.name) return
  const changes = reachable ? { name } : { name, privateChatId, pausedAt: null }
  await tx.updateTable('accounts').set(changes).where('id', '=', account.id).execute()
  Object.assign(account, changes)
}

/** Where the result of a task that this account starts is sent. */
export function askerOf({ learner, account }: AccountScope): Recipient {
  return { learnerId: learner.id, accountId: account.id }
}
