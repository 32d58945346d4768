import type { Selectable } from 'kysely'
import type { GroupId } from '../../db/ids.ts'
import type { DeckTables } from '../../db/tables/decks.ts'
import type { Scope } from '../scope.ts'

export type AssignedDeck = Selectable<DeckTables['decks']>

/** In the order they were assigned. A deck that its owner has deleted is no longer one of them. */
export function assignedDecks({ tx }: Scope, groupId: GroupId): Promise<AssignedDeck[]> {
  return tx
    .selectFrom('decks')
    .innerJoin('groupDecks', 'groupDecks.deckId', 'decks.id')
    .selectAll('decks')
    .where('groupId', '=', groupId)
    .where('deletedAt', 'is', null)
    .orderBy('assignedAt')
    .orderBy('id')
    .execute()
}
