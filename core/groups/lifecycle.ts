import type { GroupId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { fold } from '../../lib/fold.ts'
import { checkTerms } from '../learners/blocked-terms.ts'
import { type LearnerScope, zoneOf } from '../learners/learner.ts'
import { asOneLine } from '../learners/own-profile.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { refreshCards } from './cards.ts'
import { callOff } from './challenges/challenge.ts'
import { type Group, groupOf, lockGroupFor, type MyGroup, updateGroup } from './group.ts'
import { checkRoomForOneMore } from './joining.ts'
import { GROUP_LIMITS, madeInLastDay } from './limits.ts'
import { record } from './log.ts'
import { forEachLocked, membersOf } from './members.ts'
import { notifyMembers } from './notices.ts'
import { type Preset, rulesOfPreset } from './presets.ts'
import { offerGroupQuest } from './quest.ts'
import { rulesSchema } from './rules.ts'
import { nextStudyTime } from './study-time.ts'
import { currentWeek, resumeWeeks, updateWeek } from './week.ts'

/** Clips instead of refusing, since a name may come from a chat's title. */
function tidyName(name: string): string {
  return [...name.replace(/\s+/g, ' ').trim()].slice(0, GROUP_LIMITS.nameCharacters).join('')
}

/** It starts in its owner's time zone and language. */
export async function createGroup(
  actor: LearnerScope,
  wantedName: string,
  preset?: Preset,
): Promise<MyGroup | Refusal> {
  const { tx, learner, now } = actor
  const name = tidyName(wantedName)
  if (!name) return refuse('group-name')
  const limit = GROUP_LIMITS.groupsPerDay
  if ((await madeInLastDay(actor, 'groups')) >= limit) return refuse('group-rate', { limit })
  const crowded = await checkRoomForOneMore(actor)
  if (crowded) return crowded

  const language = rulesSchema.shape.language.safeParse(learner.locale?.toLowerCase().split(/[-_]/)[0]).data
  const rules = json(rulesSchema.parse({ timeZone: zoneOf(actor), language, ...(preset && rulesOfPreset(preset)) }))
  const group = groupOf(
    await tx
      .insertInto('groups')
      .values({ name, rules, createdBy: learner.id, createdAt: now })
      .returningAll()
      .executeTakeFirstOrThrow(),
  )
  await tx
    .insertInto('groupMembers')
    .values({
      groupId: group.id,
      learnerId: learner.id,
      role: 'owner',
      acceptedTerms: group.terms,
      sharesResults: false,
      since: now,
    })
    .execute()
  await currentWeek(actor, group)
  await offerGroupQuest(actor)
  return { ...group, role: 'owner' }
}

export async function renameGroup(actor: LearnerScope, id: GroupId, wantedName: string): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'change-rules')
  const name = tidyName(wantedName)
  if (isRefusal(group) || name === group.name) return group
  if (!name) return refuse('group-name')
  const blocked = group.listedAt && (await checkTerms(actor, [name]))
  if (blocked) return blocked
  await updateGroup(actor, id, { name, searchText: searchTextOf({ ...group, name }) })
  await record(actor, id, { kind: 'renamed', name })
  await refreshCards(actor, id)
  return { ...group, name }
}

export async function describeGroup(actor: LearnerScope, id: GroupId, typed: string): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'change-rules')
  const description = asOneLine(typed)
  if (isRefusal(group) || description === group.description) return group
  const limit = GROUP_LIMITS.descriptionCharacters
  if (description.length > limit) return refuse('group-description', { limit })
  const blocked = group.listedAt && (await checkTerms(actor, [description]))
  if (blocked) return blocked
  await updateGroup(actor, id, { description, searchText: searchTextOf({ ...group, description }) })
  await record(actor, id, { kind: 'described' })
  await refreshCards(actor, id)
  return { ...group, description }
}

export function searchTextOf({ name, description }: Pick<Group, 'name' | 'description'>): string {
  return fold(`${name} ${description}`)
}

/** Members keep its decks and can still look at it. Nothing in it changes, and it sends nothing. */
export async function archiveGroup(actor: LearnerScope, id: GroupId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'archive')
  if (isRefusal(group) || group.archivedAt) return group
  await markArchived(actor, group)
  const members = await membersOf(actor, id)
  await forEachLocked(actor, members, offerGroupQuest)
  await notifyMembers(actor, group, members, { about: 'archived' })
  return { ...group, archivedAt: actor.now }
}

export async function markArchived(scope: Scope, { id }: Group): Promise<void> {
  await updateGroup(scope, id, { archivedAt: scope.now, nextStudyAt: null })
  await scope.tx
    .updateTable('groupWeeks')
    .set({ nextAt: null })
    .where('groupId', '=', id)
    .where('nextAt', 'is not', null)
    .execute()
  await callOff(scope, { groupId: id })
  await record(scope, id, { kind: 'archived' })
}

export async function restoreGroup(actor: LearnerScope, id: GroupId): Promise<MyGroup | Refusal> {
  const archived = await lockGroupFor(actor, id, 'archive')
  if (isRefusal(archived) || !archived.archivedAt) return archived
  const changes = { archivedAt: null, nextStudyAt: nextStudyTime(archived.rules, actor.now) }
  const group = { ...archived, ...changes }
  await updateGroup(actor, id, changes)
  await updateWeek(actor, await resumeWeeks(actor, group), { nextAt: actor.now })
  await record(actor, id, { kind: 'restored' })
  await forEachLocked(actor, await membersOf(actor, id), offerGroupQuest)
  return group
}
