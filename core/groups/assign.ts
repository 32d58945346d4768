import type { DeckId, GroupId } from '../../db/ids.ts'
import { followStarterDeck } from '../decks/starter.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { type AssignedDeck, assignedDecks, offeredDecks } from './assigned.ts'
import { refreshCards } from './cards.ts'
import { loadGroup, lockGroupFor, type MyGroup } from './group.ts'
import { GROUP_LIMITS } from './limits.ts'
import { lendDecks, loadDeckToShare } from './loans.ts'
import { record } from './log.ts'
import { membersOf } from './members.ts'
import { notifyMembers } from './notices.ts'

/** One of the learner's decks, or the starter deck for someone who has none. */
export type DeckChoice = DeckId | 'starter'

export async function chosenDeckId(actor: LearnerScope, choice: DeckChoice): Promise<DeckId> {
  return choice === 'starter' ? followStarterDeck(actor) : choice
}

/** Every member follows it from now on, and so gets its edits. */
export async function assignDeck(actor: LearnerScope, id: GroupId, choice: DeckChoice): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-decks')
  if (isRefusal(group)) return group
  const deck = await loadDeckToShare(actor, await chosenDeckId(actor, choice))
  if (isRefusal(deck)) return deck
  const assigned = await assignedDecks(actor, id)
  if (assigned.some((other) => other.id === deck.id)) return group
  if (assigned.length >= GROUP_LIMITS.decks) return refuse('group-deck-limit', { limit: GROUP_LIMITS.decks })

  await actor.tx.insertInto('groupDecks').values({ groupId: id, deckId: deck.id, assignedAt: actor.now }).execute()
  const members = await membersOf(actor, id)
  await lendDecks(
    actor,
    id,
    members.map(({ learnerId }) => learnerId),
    [deck.id],
  )
  await record(actor, id, { kind: 'assigned', name: deck.name })
  await refreshCards(actor, id)
  await notifyMembers(actor, group, members, { about: 'deck', name: deck.name })
  return group
}

/** Members go on studying it for as long as they stay; newcomers no longer get it. */
export async function unassignDeck(actor: LearnerScope, id: GroupId, deckId: DeckId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-decks')
  if (isRefusal(group)) return group
  const deck = (await assignedDecks(actor, id)).find((each) => each.id === deckId)
  if (deck) await dropDeck(actor, id, deck)
  return group
}

export async function dropDeck(scope: Scope, groupId: GroupId, { id: deckId, name }: AssignedDeck): Promise<void> {
  await scope.tx
    .deleteFrom('groupDecks')
    .where((row) => row.and({ groupId, deckId }))
    .execute()
  await record(scope, groupId, { kind: 'unassigned', name })
  await refreshCards(scope, groupId)
}

/**
 * Enrols the member in the assigned decks again, if they left any, and returns them. A whole group may do this at once,
 * so it takes no group lock: a removal has to wait for the member's own lock.
 */
export async function takeUpDecks(actor: LearnerScope, id: GroupId): Promise<DeckId[] | Refusal> {
  const group = await loadGroup(actor, id, 'take-part')
  if (isRefusal(group)) return group
  const deckIds = (await offeredDecks(actor, id)).map((deck) => deck.id)
  await lendDecks(actor, id, [actor.learner.id], deckIds)
  return deckIds
}
