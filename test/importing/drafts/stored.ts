import type { World } from '../../world.ts'

export const PDF = 'fixtures/pdf/german-words.pdf'

export const textFile = (name: string, text: string) => ({ name, bytes: Buffer.from(text) })

export function storedNotes(world: World) {
  return world.db
    .selectFrom('notes')
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .select(['notes.id', 'front', 'back', 'details', 'decks.name as deck'])
    .where('notes.deletedAt', 'is', null)
    .where('decks.deletedAt', 'is', null)
    .orderBy('notes.id')
    .execute()
}

/** As `front - back`. */
export async function storedPairs(world: World) {
  return (await storedNotes(world)).map(({ front, back }) => `${front} - ${back}`)
}

export function storedMemories(world: World) {
  return world.db.selectFrom('memories').selectAll().orderBy('noteId').orderBy('slot').execute()
}

export function payloadOf(message: { buttons: { label: string; payload?: string }[] }, label: string) {
  return message.buttons.find((button) => button.label === label)?.payload ?? ''
}
