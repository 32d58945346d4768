import type { Selectable } from 'kysely'
import type { ChallengeId, GroupId, LearnerId } from '../../../db/ids.ts'
import type { GroupTables } from '../../../db/tables/groups.ts'
import { sum } from '../../../lib/statistics.ts'
import { xpTotals } from '../../habits/xp.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal } from '../../refusal.ts'
import type { Scope } from '../../scope.ts'
import { loadGroup, type Right, ROLES } from '../group.ts'
import { membersOf } from '../members.ts'

export interface Challenge extends Selectable<GroupTables['challenges']> {
  readonly deckName: string
}

export interface Player {
  readonly learnerId: LearnerId
  readonly name: string
}

export interface ChallengeProgress {
  /** The most XP first. */
  readonly rows: readonly (Player & { readonly xp: number })[]
  readonly done: number
  readonly target: number
}

const FEWEST_PLAYERS = 2

export function challenges({ tx }: Scope) {
  return tx
    .selectFrom('challenges')
    .innerJoin('decks', 'decks.id', 'challenges.deckId')
    .selectAll('challenges')
    .select('decks.name as deckName')
}

/** Checks no rights: for jobs and notices. */
export function findChallenge(scope: Scope, id: ChallengeId): Promise<Challenge | undefined> {
  return challenges(scope).where('challenges.id', '=', id).executeTakeFirst()
}

/** The one that is running, or else the last that was played out. */
export function latestChallengeOf(scope: Scope, groupId: GroupId): Promise<Challenge | undefined> {
  return challenges(scope)
    .where('groupId', '=', groupId)
    .where('outcome', 'is distinct from', 'cancelled')
    .orderBy('challenges.id', 'desc')
    .limit(1)
    .executeTakeFirst()
}

/** The learner's own and their groups', the nearest deadline first. */
export function runningChallenges(actor: LearnerScope): Promise<Challenge[]> {
  const { tx, learner } = actor
  const groups = tx
    .selectFrom('groupMembers')
    .select('groupId')
    .where('learnerId', '=', learner.id)
    .where('role', 'in', ROLES)
  const own = tx.selectFrom('challengeFriends').select('challengeId').where('learnerId', '=', learner.id)
  return challenges(actor)
    .where('nextAt', 'is not', null)
    .where((row) => row.or([row('groupId', 'in', groups), row('challenges.id', 'in', own)]))
    .orderBy('endsAt')
    .execute()
}

/** A group's challenge needs the given right. In a challenge between friends, both have every right. */
export async function loadChallenge(
  actor: LearnerScope,
  id: ChallengeId,
  right: Right = 'view',
): Promise<Challenge | Refusal> {
  const challenge = await findChallenge(actor, id)
  if (!challenge) return NOT_FOUND
  if (challenge.groupId) {
    const group = await loadGroup(actor, challenge.groupId, right)
    return isRefusal(group) ? group : challenge
  }
  return (await playersOf(actor, challenge)).some(({ learnerId }) => learnerId === actor.learner.id)
    ? challenge
    : NOT_FOUND
}

export function playersOf(scope: Scope, { id, groupId }: Challenge): Promise<Player[]> {
  if (groupId) return membersOf(scope, groupId)
  return scope.tx
    .selectFrom('challengeFriends')
    .innerJoin('learners', 'learners.id', 'challengeFriends.learnerId')
    .select(['learnerId', 'name'])
    .where('challengeId', '=', id)
    .orderBy('learnerId')
    .execute()
}

/** The bar is the XP that the players earn on the deck's cards before the deadline. */
export async function challengeProgress(scope: Scope, challenge: Challenge): Promise<ChallengeProgress> {
  const { startsAt: from, endsAt: until, deckId, xpEach, result } = challenge
  const players = await playersOf(scope, challenge)
  const totals = await xpTotals(
    scope,
    players.map(({ learnerId }) => learnerId),
    { from, until, deckIds: [deckId] },
  )
  const xpOf = new Map(totals.map(({ learnerId, xp }) => [learnerId, xp]))
  const rows = players
    .map(({ learnerId, name }) => ({ learnerId, name, xp: xpOf.get(learnerId) ?? 0 }))
    .sort((a, b) => b.xp - a.xp)
  const done = sum(rows.map(({ xp }) => xp))
  return { rows, ...(result ?? { done, target: xpEach * Math.max(FEWEST_PLAYERS, players.length) }) }
}

/** Calls off whichever of them are still running. */
export async function callOff({ tx }: Scope, which: { id: ChallengeId } | { groupId: GroupId }): Promise<void> {
  await tx
    .updateTable('challenges')
    .set({ outcome: 'cancelled', code: null, nextAt: null })
    .where((row) => row.and(which))
    .where('outcome', 'is', null)
    .execute()
}
