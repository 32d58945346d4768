import { type RawBuilder, sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { ROLES } from '../groups/group.ts'
import { newCode, readCode } from '../groups/invites.ts'
import { isBlocked } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Page, pageOf } from '../paging.ts'
import { NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import { addFeedNewsFor } from './news.ts'
import { groupsOf } from './visibility.ts'

const FRIENDS = { most: 500, perPage: 10 }

/** `asking` wants to be the learner's friend, and `asked` has yet to answer them. A `mate` only shares a group. */
export type Relation = 'asking' | 'friend' | 'asked' | 'mate'

export interface Acquaintance {
  readonly id: LearnerId
  readonly name: string
  readonly tie: Relation
}

export async function friendCode(actor: LearnerScope): Promise<string> {
  const { tx, learner } = actor
  const own = await tx.selectFrom('friendCodes').select('code').where('learnerId', '=', learner.id).executeTakeFirst()
  return own?.code ?? renewFriendCode(actor)
}

/** The old code stops working. */
export async function renewFriendCode({ tx, learner }: LearnerScope): Promise<string> {
  const code = newCode()
  await tx
    .insertInto('friendCodes')
    .values({ learnerId: learner.id, code })
    .onConflict((conflict) => conflict.column('learnerId').doUpdateSet({ code }))
    .execute()
  return code
}

export async function ownerOfCode(actor: LearnerScope, typed: string): Promise<Acquaintance | Refusal> {
  if (readCode(typed) === (await friendCode(actor))) return refuse('own-friend-code')
  const owner = sql<boolean>`id = (select learner_id from friend_codes where code = ${readCode(typed)})`
  return (await people(actor, owner).executeTakeFirst()) ?? refuse('unknown-friend-code')
}

/** Someone whom the learner may ask without a code: they share a group, or one has asked the other. */
export async function loadAcquaintance(actor: LearnerScope, id: LearnerId): Promise<Acquaintance | Refusal> {
  const isKnown = sql<boolean>`id = ${id} and (${isRelated(actor)} or ${isMate(actor)})`
  return (await people(actor, isKnown).executeTakeFirst()) ?? NOT_FOUND
}

/** Those who wait for an answer come first. */
export async function pageOfPeople(
  actor: LearnerScope,
  list: 'friends' | 'mates',
  index: number,
): Promise<Page<Acquaintance>> {
  const listed = list === 'friends' ? isRelated(actor) : sql<boolean>`${isMate(actor)} and not ${isRelated(actor)}`
  const all = await people(actor, listed)
    .orderBy(sql`${relationWith(actor)} = 'asking'`, 'desc')
    .orderBy('name')
    .orderBy('id')
    .execute()
  return pageOf(all, index, FRIENDS.perPage)
}

/** Asks, or says yes to someone who has asked. They come from `ownerOfCode` or `loadAcquaintance`. */
export async function befriend(actor: LearnerScope, other: Acquaintance): Promise<Acquaintance | Refusal> {
  const { tx, now, learner } = actor
  if (other.tie === 'friend' || other.tie === 'asked') return other
  const wishes = await tx.selectFrom('friendWishes').select('friendId').where('learnerId', '=', learner.id).execute()
  if (wishes.length >= FRIENDS.most) return refuse('too-many-friends', { limit: FRIENDS.most })
  await tx.insertInto('friendWishes').values({ learnerId: learner.id, friendId: other.id, createdAt: now }).execute()
  const isAnswer = other.tie === 'asking'
  await addFeedNewsFor(actor, other.id, { about: isAnswer ? 'accepted' : 'asked' })
  return { ...other, tie: isAnswer ? 'friend' : 'asked' }
}

/** Ends a friendship, or a request either way. The other is not told. */
export async function unfriend({ tx, learner }: LearnerScope, otherId: LearnerId): Promise<void> {
  const both = [learner.id, otherId]
  await tx.deleteFrom('friendWishes').where('learnerId', 'in', both).where('friendId', 'in', both).execute()
}

function people(actor: LearnerScope, condition: RawBuilder<boolean>) {
  return actor.tx
    .selectFrom('learners')
    .select(['id', 'name', relationWith(actor).as('tie')])
    .where(sql<boolean>`(${condition}) and not ${isBlocked(actor, sql`learners.id`)}`)
    .where('id', '<>', actor.learner.id)
}

function relationWith({ learner }: LearnerScope): RawBuilder<Relation> {
  const isAsked = sql`id in (select friend_id from friend_wishes where learner_id = ${learner.id})`
  const isAsking = sql`id in (select learner_id from friend_wishes where friend_id = ${learner.id})`
  return sql`case when ${isAsked} and ${isAsking} then 'friend'
    when ${isAsked} then 'asked' when ${isAsking} then 'asking' else 'mate' end`
}

function isRelated({ learner }: LearnerScope): RawBuilder<boolean> {
  return sql`id in (
    select friend_id from friend_wishes where learner_id = ${learner.id}
    union select learner_id from friend_wishes where friend_id = ${learner.id})`
}

/** A group whose table hides names does not give them away here. */
function isMate({ learner }: LearnerScope): RawBuilder<boolean> {
  return sql`id in (
    select learner_id from group_members join groups on groups.id = group_id
    where group_id in ${groupsOf(learner.id)} and role = any(${ROLES})
      and rules ->> 'table' is distinct from 'anonymous')`
}
