import type { DeckId } from '../../db/ids.ts'
import type { Scope } from '../scope.ts'

/** A hidden deck cannot be found, opened by link or copied. Its followers go on studying it. */
export async function setDeckHidden({ tx, now }: Scope, deckId: DeckId, isHidden: boolean): Promise<void> {
  await tx
    .updateTable('listings')
    .set({ hiddenAt: isHidden ? now : null })
    .where('deckId', '=', deckId)
    .execute()
}

/** All that a reader of the deck could see: its name, its description and every field of every note. */
export async function deckTexts({ tx }: Scope, deckId: DeckId): Promise<string[]> {
  const decks = await tx.selectFrom('decks').select(['name', 'description']).where('id', '=', deckId).execute()
  const notes = await tx
    .selectFrom('notes')
    .select(['front', 'back', 'details'])
    .where('deckId', '=', deckId)
    .where('deletedAt', 'is', null)
    .execute()
  return [
    ...decks.flatMap(({ name, description }) => [name, description]),
    ...notes.flatMap(({ front, back, details }) => [front, back, ...Object.values(details).flat()]),
  ].filter((text) => typeof text === 'string' && text !== '')
}

/** Nothing is public where nobody could answer a report about it. */
export async function isPublicSharingOn({ tx, installation }: Scope): Promise<boolean> {
  if (installation.operators.length === 0) return false
  return (await tx.selectFrom('publicSharing').select('isOn').executeTakeFirst())?.isOn ?? true
}

/** The caller has checked that an operator asks. */
export async function switchPublicSharing({ tx }: Scope, isOn: boolean): Promise<void> {
  await tx
    .insertInto('publicSharing')
    .values({ isOn })
    .onConflict((conflict) => conflict.column('isOnlyRow').doUpdateSet({ isOn }))
    .execute()
}
