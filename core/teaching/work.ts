import { type Selectable, sql } from 'kysely'
import type { GroupId } from '../../db/ids.ts'
import type { TeachingTables, WorkId } from '../../db/tables/teaching.ts'
import { loadGroup, type MyGroup, type Right } from '../groups/group.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal } from '../refusal.ts'
import type { Scope } from '../scope.ts'

/** A deck, or one tag of it, that a group's owner has set for a date. */
export interface Work extends Selectable<TeachingTables['setWork']> {
  readonly deckName: string
}

export interface GroupWork {
  readonly group: MyGroup
  readonly work: Work
}

export const WORK_LIMITS = { open: 5, daysAhead: 365, keepDays: 90 }

/** For a query that has `set_work`: whether the group still studies its deck. */
export const IS_IN_FORCE = sql<boolean>`(not is_withdrawn and exists (
  select from group_decks join decks deck on deck.id = group_decks.deck_id join groups on groups.id = group_decks.group_id
  where group_decks.group_id = set_work.group_id and deck.id = set_work.deck_id
    and deck.deleted_at is null and groups.archived_at is null))`

/** For a query that has `set_work` and `notes`. */
export const HOLDS_NOTE = sql<boolean>`(notes.deck_id = set_work.deck_id
  and (set_work.tag is null or notes.details -> 'tags' ? set_work.tag or notes.id = any(set_work.note_ids)))`

function allWork({ tx }: Scope) {
  return tx
    .selectFrom('setWork')
    .innerJoin('decks', 'decks.id', 'setWork.deckId')
    .selectAll('setWork')
    .select('decks.name as deckName')
    .where(IS_IN_FORCE)
}

/** Checks no rights: for jobs and notices. */
export function findWork(scope: Scope, id: WorkId): Promise<Work | undefined> {
  return allWork(scope).where('setWork.id', '=', id).executeTakeFirst()
}

export async function loadWork(actor: LearnerScope, id: WorkId, right: Right = 'view'): Promise<GroupWork | Refusal> {
  const work = await findWork(actor, id)
  if (!work) return NOT_FOUND
  const group = await loadGroup(actor, work.groupId, right)
  return isRefusal(group) ? group : { group, work }
}

/** The soonest first. */
export function openWork(scope: Scope, groupId: GroupId): Promise<Work[]> {
  return allWork(scope)
    .where('groupId', '=', groupId)
    .where('endsAt', '>', scope.now)
    .orderBy('day')
    .orderBy('setWork.id')
    .execute()
}

/** The latest first. */
export function pastWork(scope: Scope, groupId: GroupId): Promise<Work[]> {
  return allWork(scope).where('groupId', '=', groupId).where('endsAt', '<=', scope.now).orderBy('day', 'desc').execute()
}

export function isOpen({ now }: Scope, { endsAt }: Work): boolean {
  return endsAt > now
}

/** The key that members' exams for this work are stored under. */
export function originOf({ id }: Pick<Work, 'id'>): string {
  return `work:${id}`
}
