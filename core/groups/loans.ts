import { sql } from 'kysely'
import type { DeckId, GroupId, LearnerId } from '../../db/ids.ts'
import { type Deck, loadDeck, owns } from '../decks/decks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'

/** One's own deck, or one that ships with the product. Following or copying a closed deck gives no right to pass it on. */
export function mayShare(actor: LearnerScope, deck: Deck): boolean {
  return deck.deletedAt === null && ((owns(actor, deck) && !deck.isClosedCopy) || deck.origin !== null)
}

export async function loadDeckToShare(actor: LearnerScope, id: DeckId): Promise<Deck | Refusal> {
  const deck = await loadDeck(actor, id)
  if (isRefusal(deck)) return deck
  if (!mayShare(actor, deck)) return refuse('deck-not-shareable')
  const hidden = await hiddenDecks(actor).where('deckId', '=', id).executeTakeFirst()
  return hidden ? refuse('deck-hidden') : deck
}

/** What an operator has hidden is passed on by no group or challenge either. */
export function hiddenDecks({ tx }: Scope) {
  return tx.selectFrom('listings').select('deckId').where('hiddenAt', 'is not', null)
}

/** Enrols them all in one statement. A private deck that someone does not have in their own right is lent. */
export async function lendDecks(
  { tx, now }: Scope,
  groupId: GroupId,
  learnerIds: readonly LearnerId[],
  deckIds: readonly DeckId[],
): Promise<void> {
  await sql`
    with wanted as (
      select learner_id, decks.id as deck_id, origin is null as is_private
      from unnest(${learnerIds}::bigint[]) learner_id, decks where decks.id = any(${deckIds})
    ), lent as (
      insert into group_loans (group_id, learner_id, deck_id)
      select ${groupId}, learner_id, deck_id from wanted
      where is_private and (
        (learner_id, deck_id) not in (select learner_id, deck_id from enrollments where deck_id = any(${deckIds}))
        or (learner_id, deck_id) in (select learner_id, deck_id from group_loans where deck_id = any(${deckIds})))
      on conflict do nothing
    )
    insert into enrollments (learner_id, deck_id, created_at) select learner_id, deck_id, ${now} from wanted
    on conflict do nothing`.execute(tx)
}

/** Takes back what no other group has lent them too. Memories and marks stay, and serve again if they return. */
export async function endLoans({ tx }: Scope, groupId: GroupId, learnerId: LearnerId): Promise<void> {
  await sql`
    with ended as (delete from group_loans where group_id = ${groupId} and learner_id = ${learnerId} returning deck_id)
    delete from enrollments
    where learner_id = ${learnerId} and deck_id in (select deck_id from ended)
      and deck_id not in (select deck_id from group_loans where learner_id = ${learnerId} and group_id <> ${groupId})
      and deck_id not in (select id from decks where owner_id = ${learnerId})`.execute(tx)
}

/** Deletes the loan of a deck that the learner now has independently of the group. */
export async function cancelLoans({ tx, learner }: LearnerScope, deckId: DeckId): Promise<void> {
  await tx.deleteFrom('groupLoans').where('learnerId', '=', learner.id).where('deckId', '=', deckId).execute()
}
