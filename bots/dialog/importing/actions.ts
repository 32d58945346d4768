import { deckId } from '../../../db/ids.ts'
import { action, formAction } from '../payload.ts'

export const addToDeck = formAction('a.deck', deckId)
export const exportDeck = action('x.deck', deckId)
