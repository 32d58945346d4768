import { createHash, randomInt } from 'node:crypto'
import { z } from 'zod'
import { HOUR_MS, later, MINUTE_MS } from '../../lib/clock.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { type AccountScope, askerOf } from './begin-action.ts'
import type { Account } from './learner.ts'
import { type NoticeKind, notify, startTask, type TaskKind } from './outbox.ts'

export const LINK_RULES = { codeMinutes: 10, missesAnHour: 5, accounts: 10 }

/** Crockford's base 32, which has no look-alikes. Twelve of them hold 60 bits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
const CODE_LIFE_MS = LINK_RULES.codeMinutes * MINUTE_MS

/** The prefix tells a pasted code from an answer or a new card. */
export const LINK_CODE = /LINK(?:-[0-9A-Z]{4}){3}/i

const NO_SUCH_CODE = refuse('link-code')
const aboutCode = z.object({ codeId: z.int() })

/** Asks the account that was given a code whether the one that entered it is theirs. */
export const linkRequested: NoticeKind<null> = {
  name: 'link-requested',
  schema: z.null(),
  expiresAfterMs: CODE_LIFE_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

export const linkEnded: NoticeKind<'joined' | 'declined' | 'failed'> = {
  name: 'link-ended',
  schema: z.enum(['joined', 'declined', 'failed']),
  expiresAfterMs: HOUR_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

/** A task, since an action already holds one learner's lock and so cannot take two in id order. */
export const joinAccounts: TaskKind<z.infer<typeof aboutCode>> = {
  name: 'join-accounts',
  schema: aboutCode,
  lane: 'chores',
}

export interface LinkRequest {
  readonly codeId: number
  readonly claimant: Pick<Account, 'id' | 'learnerId' | 'platform' | 'name'>
  readonly confirmed: boolean
}

/** Any earlier code of this account stops working. */
export async function issueLinkCode({ tx, now, account }: AccountScope): Promise<string> {
  const group = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')
  const code = ['LINK', group(), group(), group()].join('-')
  await tx.deleteFrom('linkCodes').where('accountId', '=', account.id).execute()
  await tx
    .insertInto('linkCodes')
    .values({ accountId: account.id, hash: hashOf(code), expiresAt: later(now, CODE_LIFE_MS) })
    .execute()
  return code
}

/** Uses the code up, and asks its owner to confirm. Until they do, the claimant learns only on which platform. */
export async function claimLinkCode(actor: AccountScope, typed: string): Promise<Pick<Account, 'platform'> | Refusal> {
  const { tx, now, learner, account } = actor
  const guesses = await recentMisses(actor)
  if (guesses.misses >= LINK_RULES.missesAnHour) {
    return refuse('link-guesses', { minutes: Math.ceil((guesses.expiresAt.getTime() - now.getTime()) / MINUTE_MS) })
  }
  const code = await tx
    .selectFrom('linkCodes')
    .innerJoin('accounts', 'accounts.id', 'linkCodes.accountId')
    .select(['linkCodes.id', 'accountId', 'learnerId', 'platform'])
    .where('hash', '=', hashOf(typed))
    .where('claimantId', 'is', null)
    .where('expiresAt', '>', now)
    .forUpdate('linkCodes')
    .executeTakeFirst()
  if (!code) {
    const counted = { ...guesses, misses: guesses.misses + 1 }
    await tx
      .insertInto('linkGuesses')
      .values({ accountId: account.id, ...counted })
      .onConflict((conflict) => conflict.column('accountId').doUpdateSet(counted))
      .execute()
    return NO_SUCH_CODE
  }
  if (code.learnerId === learner.id) return refuse('link-own-code')

  await tx
    .updateTable('linkCodes')
    .set({ claimantId: account.id, expiresAt: later(now, CODE_LIFE_MS) })
    .where('id', '=', code.id)
    .execute()
  await notify(actor, { learnerId: code.learnerId, accountId: code.accountId }, linkRequested, null)
  return { platform: code.platform }
}

/** Who has entered this account's code, if anyone. */
export async function openLinkRequest({ tx, now, account }: AccountScope): Promise<LinkRequest | undefined> {
  const row = await tx
    .selectFrom('linkCodes')
    .innerJoin('accounts', 'accounts.id', 'linkCodes.claimantId')
    .select(['linkCodes.id as codeId', 'confirmed', 'accounts.id', 'learnerId', 'platform', 'name'])
    .where('accountId', '=', account.id)
    .where('expiresAt', '>', now)
    .executeTakeFirst()
  if (!row) return undefined
  const { codeId, confirmed, ...claimant } = row
  return { codeId, confirmed, claimant }
}

export async function confirmLink(actor: AccountScope, codeId: number): Promise<Refusal | undefined> {
  const { tx, now, learner } = actor
  const request = await unansweredRequest(actor, codeId)
  if (isRefusal(request)) return request
  const both = [learner.id, request.claimant.learnerId]
  const accounts = await tx.selectFrom('accounts').select('id').where('learnerId', 'in', both).execute()
  if (accounts.length > LINK_RULES.accounts) return refuse('link-too-many', { limit: LINK_RULES.accounts })

  const expiresAt = later(now, linkEnded.expiresAfterMs)
  await tx.updateTable('linkCodes').set({ confirmed: true, expiresAt }).where('id', '=', codeId).execute()
  await startTask(actor, joinAccounts, { codeId }, { asker: askerOf(actor) })
  return undefined
}

export async function declineLink(actor: AccountScope, codeId: number): Promise<Refusal | undefined> {
  const request = await unansweredRequest(actor, codeId)
  if (isRefusal(request)) return request
  await actor.tx.deleteFrom('linkCodes').where('id', '=', codeId).execute()
  const { learnerId, id: accountId } = request.claimant
  await notify(actor, { learnerId, accountId }, linkEnded, 'declined')
  return undefined
}

async function unansweredRequest(actor: AccountScope, codeId: number): Promise<LinkRequest | Refusal> {
  const request = await openLinkRequest(actor)
  return request?.codeId === codeId && !request.confirmed ? request : refuse('link-request-over')
}

async function recentMisses({ tx, now, account }: AccountScope): Promise<{ misses: number; expiresAt: Date }> {
  const recent = await tx
    .selectFrom('linkGuesses')
    .select(['misses', 'expiresAt'])
    .where('accountId', '=', account.id)
    .where('expiresAt', '>', now)
    .executeTakeFirst()
  return recent ?? { misses: 0, expiresAt: later(now, HOUR_MS) }
}

/** Forgives what copying by hand does: case, spacing, a missing prefix, and letters taken for digits. */
function hashOf(typed: string): string {
  const plain = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, '')
  const digits = plain.replace(/^LINK/, '').replaceAll('O', '0').replace(/[IL]/g, '1')
  return createHash('sha256').update(digits).digest('hex')
}
