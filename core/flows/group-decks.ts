import type { DeckId } from '../../db/ids.ts'
import { type Deck, owns, removeDeck } from '../decks/decks.ts'
import { refreshCards } from '../groups/cards.ts'
import { findGroup, type Group } from '../groups/group.ts'
import { record } from '../groups/log.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Schedule, schedulesOf } from '../quizzes/drills/schedules.ts'
import { isRefusal, type NotFound } from '../refusal.ts'

export interface DeckUse {
  readonly group: Group
  readonly schedules: readonly Schedule[]
}

/** The live groups that would lose the deck if its owner deleted it, each with the drills that would end. */
export async function usesOfOwnDeck(actor: LearnerScope, deck: Deck): Promise<DeckUse[]> {
  if (!owns(actor, deck)) return []
  const rows = await actor.tx
    .selectFrom('groupDecks')
    .select('groupId')
    .where('deckId', '=', deck.id)
    .orderBy('groupId')
    .execute()
  const uses: DeckUse[] = []
  for (const { groupId } of rows) {
    const group = await findGroup(actor, groupId)
    if (!group || group.archivedAt) continue
    uses.push({ group, schedules: (await schedulesOf(actor, group)).filter(({ deckId }) => deckId === deck.id) })
  }
  return uses
}

/** As `removeDeck`. Each group that loses the deck logs that, and has its card edited. */
export async function removeDeckEverywhere(actor: LearnerScope, id: DeckId): Promise<Deck | NotFound> {
  const deck = await removeDeck(actor, id)
  if (isRefusal(deck)) return deck
  for (const { group } of await usesOfOwnDeck(actor, deck)) {
    await record(actor, group.id, { kind: 'unassigned', name: deck.name })
    await refreshCards(actor, group.id)
  }
  return deck
}

/** After a deck has been renamed. */
export async function refreshCardsNaming(actor: LearnerScope, deck: Deck): Promise<void> {
  for (const { group } of await usesOfOwnDeck(actor, deck)) await refreshCards(actor, group.id)
}
