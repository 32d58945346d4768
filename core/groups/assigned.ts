import type { Selectable } from 'kysely'
import type { GroupId } from '../../db/ids.ts'
import type { DeckTables } from '../../db/tables/decks.ts'
import type { Scope } from '../scope.ts'
import { hiddenDecks } from './loans.ts'

export type AssignedDeck = Selectable<DeckTables['decks']>

/** In the order they were assigned. A deck that its owner has deleted is no longer one of them. */
export function assignedDecks(scope: Scope, groupId: GroupId): Promise<AssignedDeck[]> {
  return decksOf(scope, groupId).execute()
}

/** Those that the group may hand out, quiz from or post about: a hidden deck stays only with those who have it. */
export function offeredDecks(scope: Scope, groupId: GroupId): Promise<AssignedDeck[]> {
  return decksOf(scope, groupId).where('id', 'not in', hiddenDecks(scope)).execute()
}

function decksOf({ tx }: Scope, groupId: GroupId) {
  return tx
    .selectFrom('decks')
    .innerJoin('groupDecks', 'groupDecks.deckId', 'decks.id')
    .selectAll('decks')
    .where('groupId', '=', groupId)
    .where('deletedAt', 'is', null)
    .orderBy('assignedAt')
    .orderBy('id')
}
