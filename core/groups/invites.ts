import { randomInt } from 'node:crypto'
import type { Selectable } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import type { GroupTables } from '../../db/tables/groups.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { lockGroupFor, type MyGroup } from './group.ts'
import { GROUP_LIMITS, madeInLastDay } from './limits.ts'
import { record } from './log.ts'

export type Invite = Selectable<GroupTables['groupInvites']>

const INVITE_LASTS_MS = 7 * DAY_MS

function liveInvites({ tx, now }: Scope) {
  return tx.selectFrom('groupInvites').selectAll().where('expiresAt', '>', now)
}

/** Someone who asks again within a day gets the same one. */
export async function inviteTo(
  actor: LearnerScope,
  id: GroupId,
): Promise<{ group: MyGroup; invite: Invite } | Refusal> {
  const { tx, learner, now } = actor
  const group = await lockGroupFor(actor, id, 'invite')
  if (isRefusal(group)) return group
  const mine = { groupId: id, createdBy: learner.id }
  const recent = await liveInvites(actor)
    .where((invite) => invite.and(mine))
    .where('createdAt', '>', later(now, -DAY_MS))
    .executeTakeFirst()
  if (recent) return { group, invite: recent }
  const limit = GROUP_LIMITS.invitesPerDay
  if ((await madeInLastDay(actor, 'groupInvites')) >= limit) return refuse('invite-rate', { limit })
  const invite = { ...mine, code: newCode(), createdAt: now, expiresAt: later(now, INVITE_LASTS_MS) }
  await tx.insertInto('groupInvites').values(invite).execute()
  return { group, invite }
}

export function findInvite(scope: Scope, typed: string): Promise<Invite | undefined> {
  return liveInvites(scope).where('code', '=', readCode(typed)).executeTakeFirst()
}

export async function revokeInvites(actor: LearnerScope, id: GroupId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-members')
  if (isRefusal(group)) return group
  await expireInvites(actor, id)
  await record(actor, id, { kind: 'revoked' })
  return group
}

/** All of them, or one person's. The rows stay, since they count towards the day's limit. */
export async function expireInvites({ tx, now }: Scope, groupId: GroupId, createdBy?: LearnerId): Promise<void> {
  await tx
    .updateTable('groupInvites')
    .set({ expiresAt: now })
    .where((invite) => invite.and({ groupId, ...(createdBy && { createdBy }) }))
    .where('expiresAt', '>', now)
    .execute()
}

/** No look-alike characters. A code of ten cannot be guessed within the rate limit. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789'
const LENGTH = 10

export function newCode(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')
}

/** Takes it in either case, with spaces or hyphens, or as the end of a pasted link. */
export function readCode(typed: string): string {
  return typed
    .slice(typed.lastIndexOf('_') + 1)
    .replace(/[^a-z0-9]/gi, '')
    .toUpperCase()
}
