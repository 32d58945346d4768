import { sql } from 'kysely'
import type { GroupId } from '../../db/ids.ts'
import { fold } from '../../lib/fold.ts'
import { isPublicSharingOn } from '../catalog/operator-controls.ts'
import { offeredDecks } from '../groups/assigned.ts'
import { type Group, groupOf, lockGroupFor, type MyGroup, ROLES, updateGroup } from '../groups/group.ts'
import { searchTextOf } from '../groups/lifecycle.ts'
import { record } from '../groups/log.ts'
import type { AccountScope } from '../learners/begin-action.ts'
import { checkTerms, findTerm, listTerms } from '../learners/blocked-terms.ts'
import { isBlocked } from '../learners/blocks.ts'
import type { AccountKey } from '../learners/identity.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { listAccounts } from '../learners/linked-accounts.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'

export const PUBLIC_DIRECTORY = ''

const SEARCH = { words: 8, results: 100 }

export interface ListedGroup extends Group {
  readonly memberCount: number
}

/** An account in a workspace has only that workspace's directory. All others share the public one. */
export function directoryOf({ platform, workspace }: AccountKey): string {
  return workspace === '' ? PUBLIC_DIRECTORY : `${platform}:${workspace}`
}

/** The public directory needs operators to moderate it. */
async function isOpen(scope: Scope, directory: string): Promise<boolean> {
  return directory !== PUBLIC_DIRECTORY || (await isPublicSharingOn(scope))
}

export function hasDirectory(actor: AccountScope): Promise<boolean> {
  return isOpen(actor, directoryOf(actor.account))
}

/** All of its own words that a stranger can read. */
export async function listedTexts(scope: Scope, { id, name, description, rules }: Group): Promise<string[]> {
  const decks = (await offeredDecks(scope, id)).map((deck) => deck.name)
  return [name, description, rules.houseRules, ...decks].filter(Boolean)
}

/** Lists it in the directory of the account that the owner is acting on. */
export async function listGroup(actor: AccountScope, id: GroupId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'change-rules')
  if (isRefusal(group)) return group
  const directory = directoryOf(actor.account)
  if (!(await isOpen(actor, directory))) return refuse('directory-closed')
  if (group.delistedAt) return refuse('directory-hidden')
  if (group.rules.joining === 'invite') return refuse('directory-invite-only')
  if (!group.description) return refuse('directory-description')
  const blocked = await checkTerms(actor, await listedTexts(actor, group))
  if (blocked) return blocked
  const listing = { directory, listedAt: group.listedAt ?? actor.now, searchText: searchTextOf(group) }
  await updateGroup(actor, id, listing)
  if (!group.listedAt) await record(actor, id, { kind: 'listed' })
  return { ...group, ...listing }
}

export async function unlistGroup(actor: LearnerScope, id: GroupId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'change-rules')
  if (isRefusal(group) || !group.listedAt) return group
  await updateGroup(actor, id, { listedAt: null })
  await record(actor, id, { kind: 'unlisted' })
  return { ...group, listedAt: null }
}

function listedIn(actor: LearnerScope, directories: readonly string[]) {
  const { tx, now, learner } = actor
  return tx
    .selectFrom('groups')
    .innerJoin('groupMembers as ownership', (join) => join.onRef('groupId', '=', 'groups.id').on('role', '=', 'owner'))
    .innerJoin('learners as owner', 'owner.id', 'ownership.learnerId')
    .selectAll('groups')
    .select(
      sql<number>`(select count(*) from group_members where group_id = groups.id and role = any(${ROLES}))`.as(
        'memberCount',
      ),
    )
    .where(sql<boolean>`directory = any(${directories})`)
    .where('listedAt', 'is not', null)
    .where('delistedAt', 'is', null)
    .where('archivedAt', 'is', null)
    .where(sql<boolean>`rules ->> 'joining' <> 'invite'`)
    .where(sql<boolean>`(owner.suspended_until is null or owner.suspended_until <= ${now})`)
    .where(sql<boolean>`not ${isBlocked(actor, sql`owner.id`)}`)
    .where(sql<boolean>`not exists (
      select from group_members where group_id = groups.id and learner_id = ${learner.id} and role = 'banned')`)
}

/** Groups whose name or description holds every word, the largest first. A term that was blocked since hides them. */
export async function searchDirectory(actor: AccountScope, typed: string): Promise<ListedGroup[] | Refusal> {
  const directory = directoryOf(actor.account)
  if (!(await isOpen(actor, directory))) return refuse('directory-closed')
  const words = fold(typed).split(' ').filter(Boolean).slice(0, SEARCH.words)
  const rows = await listedIn(actor, [directory])
    .where((where) => where.and(words.map((word) => sql<boolean>`strpos(search_text, ${word}) > 0`)))
    .orderBy('memberCount', 'desc')
    .orderBy('groups.id')
    .limit(SEARCH.results)
    .execute()
  const terms = await listTerms(actor)
  return rows
    .filter(({ name, description }) => findTerm(terms, [name, description]) === undefined)
    .map((row) => ({ ...groupOf(row), memberCount: row.memberCount }))
}

/** A group that the learner could find from one of their accounts. */
export async function loadListedGroup(actor: LearnerScope, id: GroupId): Promise<ListedGroup | Refusal> {
  const directories = (await listAccounts(actor)).map(directoryOf)
  const row = await listedIn(actor, directories).where('groups.id', '=', id).executeTakeFirst()
  if (!row || !(await isOpen(actor, row.directory ?? PUBLIC_DIRECTORY))) return NOT_FOUND
  const group = { ...groupOf(row), memberCount: row.memberCount }
  return (await checkTerms(actor, await listedTexts(actor, group))) ? NOT_FOUND : group
}
