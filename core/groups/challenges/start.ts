import { sql } from 'kysely'
import type { ChallengeId, DeckId, GroupId } from '../../../db/ids.ts'
import { DAY_MS, later } from '../../../lib/clock.ts'
import { enroll } from '../../decks/decks.ts'
import { isBlocked } from '../../learners/blocks.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { addNews } from '../../learners/news.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { chosenDeckId, type DeckChoice } from '../assign.ts'
import { type AssignedDeck, offeredDecks } from '../assigned.ts'
import { notifyGroup } from '../chats.ts'
import { lockGroupFor } from '../group.ts'
import { newCode, readCode } from '../invites.ts'
import { GROUP_LIMITS, madeInLastDay } from '../limits.ts'
import { cancelLoans, hiddenDecks, loadDeckToShare } from '../loans.ts'
import { forEachLocked } from '../members.ts'
import {
  type Challenge,
  callOff,
  challenges,
  latestChallengeOf,
  loadChallenge,
  playersOf,
  runningChallenges,
} from './challenge.ts'
import { challengeNews, challengePost } from './news.ts'

export const CHALLENGE_DAYS = [3, 7, 14, 30] as const

export type ChallengeDays = (typeof CHALLENGE_DAYS)[number]

/** Each player's share is what learning the whole deck would earn, or a steady pace if that is less. */
const SHARE = { xpPerNote: 10, xpPerDay: 50 }
const INVITATION_LASTS_MS = 7 * DAY_MS

export async function challengeGroup(
  actor: LearnerScope,
  id: GroupId,
  deckId: DeckId,
  days: ChallengeDays,
): Promise<Challenge | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-challenges')
  if (isRefusal(group)) return group
  const deck = (await offeredDecks(actor, id)).find((each) => each.id === deckId)
  if (!deck) return NOT_FOUND
  if ((await latestChallengeOf(actor, id))?.outcome === null) return refuse('challenge-running')
  const timing = { endsAt: later(actor.now, days * DAY_MS), nextAt: actor.now }
  const challenge = await create(actor, deck, { groupId: id, days, ...timing })
  if (isRefusal(challenge)) return challenge
  await notifyGroup(actor, group, challengePost, { challengeId: challenge.id })
  await notifyOthers(actor, challenge, 'started')
  return challenge
}

/** Its clock starts when the friend accepts. Asking again for the same gives the invitation that is waiting. */
export async function challengeFriend(
  actor: LearnerScope,
  choice: DeckChoice,
  days: ChallengeDays,
): Promise<Challenge | Refusal> {
  const deck = await loadDeckToShare(actor, await chosenDeckId(actor, choice))
  if (isRefusal(deck)) return deck
  const waiting = (await runningChallenges(actor)).find(
    (each) => each.code && each.deckId === deck.id && each.days === days,
  )
  if (waiting) return waiting
  const endsAt = later(actor.now, INVITATION_LASTS_MS)
  const challenge = await create(actor, deck, { code: newCode(), days, endsAt, nextAt: endsAt })
  if (!isRefusal(challenge)) await seat(actor, challenge.id)
  return challenge
}

async function create(
  actor: LearnerScope,
  deck: AssignedDeck,
  plan: Pick<Challenge, 'days' | 'endsAt' | 'nextAt'> & ({ groupId: GroupId } | { code: string }),
): Promise<Challenge | Refusal> {
  const { tx, learner, now } = actor
  const limit = GROUP_LIMITS.challengesPerDay
  if (deck.noteCount === 0) return refuse('challenge-empty-deck')
  if ((await madeInLastDay(actor, 'challenges')) >= limit) return refuse('challenge-rate', { limit })
  const xpEach = Math.min(deck.noteCount * SHARE.xpPerNote, plan.days * SHARE.xpPerDay)
  const row = await tx
    .insertInto('challenges')
    .values({ ...plan, deckId: deck.id, xpEach, createdBy: learner.id, createdAt: now, startsAt: now })
    .returningAll()
    .executeTakeFirstOrThrow()
  return { ...row, deckName: deck.name }
}

async function seat({ tx, learner }: LearnerScope, challengeId: ChallengeId): Promise<void> {
  await tx.insertInto('challengeFriends').values({ challengeId, learnerId: learner.id }).execute()
}

/** Locks it, so that of two who accept at once the second finds the code gone. */
export async function findInvitation(actor: LearnerScope, typed: string): Promise<Challenge | Refusal> {
  const found = await challenges(actor)
    .where('code', '=', readCode(typed))
    .where('endsAt', '>', actor.now)
    .where('decks.deletedAt', 'is', null)
    .where('decks.id', 'not in', hiddenDecks(actor))
    .where(({ not }) => not(isBlocked(actor, sql.ref('challenges.created_by'))))
    .forNoKeyUpdate('challenges')
    .executeTakeFirst()
  return found ?? refuse('invite-unknown')
}

/** The friend follows the deck from then on, also after the challenge. */
export async function acceptChallenge(actor: LearnerScope, code: string): Promise<Challenge | Refusal> {
  const { tx, learner, now } = actor
  const invitation = await findInvitation(actor, code)
  if (isRefusal(invitation) || invitation.createdBy === learner.id) return invitation
  const start = { code: null, startsAt: now, endsAt: later(now, invitation.days * DAY_MS), nextAt: now }
  await tx.updateTable('challenges').set(start).where('id', '=', invitation.id).execute()
  await seat(actor, invitation.id)
  await enroll(actor, invitation.deckId)
  await cancelLoans(actor, invitation.deckId)
  await notifyOthers(actor, invitation, 'started')
  return { ...invitation, ...start }
}

export async function cancelChallenge(actor: LearnerScope, id: ChallengeId): Promise<Challenge | Refusal> {
  const challenge = await loadChallenge(actor, id, 'manage-challenges')
  if (isRefusal(challenge) || challenge.outcome) return challenge
  await callOff(actor, { id })
  await notifyOthers(actor, challenge, 'cancelled')
  return loadChallenge(actor, id)
}

async function notifyOthers(actor: LearnerScope, challenge: Challenge, about: 'started' | 'cancelled'): Promise<void> {
  const others = (await playersOf(actor, challenge)).filter(({ learnerId }) => learnerId !== actor.learner.id)
  await forEachLocked(actor, others, (player) =>
    addNews(player, challengeNews, { about, deck: challenge.deckName, coins: 0 }),
  )
}
