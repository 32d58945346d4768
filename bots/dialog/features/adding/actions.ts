import { z } from 'zod'
import { SPLITS } from '../../../../core/importing/drafts/lost-tabs.ts'
import { deckId, draftId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

export const addCards = formAction('a')
export const showCard = action('a.card', draftId)
export const giveBack = formAction('a.back', draftId)
export const resolveDuplicate = action('a.twin', draftId, z.enum(['merge', 'skip', 'keep']))
export const undoCard = action('a.undo', draftId)
export const editCard = formAction('a.edit', draftId)
export const pickDeck = action('a.decks', draftId, index)
export const moveCard = action('a.move', draftId, deckId)
export const moveToNewDeck = formAction('a.new', draftId)
export const chooseSplit = action('a.split', draftId, z.enum(SPLITS))
