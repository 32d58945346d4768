import { z } from 'zod'
import { isLanguageTag } from '../../../../core/decks/languages.ts'
import { deckId, noteId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

export const DIRECTIONS = ['forward', 'reverse', 'both'] as const
export const STYLES = ['flip', 'choice', 'typed', 'mixed'] as const

/** A page of the list, narrowed to one language if given. */
export const showDecks = action('d.list', index, z.string().refine(isLanguageTag).optional())
export const newDeck = formAction('d.new')
export const showDeck = action('d', deckId)
export const readDescription = action('d.read', deckId, index)
export const deckOptions = action('d.options', deckId)
export const renameDeck = formAction('d.name', deckId)
export const describeDeck = formAction('d.about', deckId)
export const setLanguages = formAction('d.languages', deckId)
export const setDirections = action('d.directions', deckId, z.enum(DIRECTIONS))
export const setStyle = action('d.style', deckId, z.enum(STYLES))
export const askRemoveDeck = action('d.remove', deckId, index.optional())
export const removeDeck = action('d.remove!', deckId)
export const beginTicking = action('d.tick')
export const showTicks = action('d.ticks', index)
export const tickDeck = action('d.tick!', deckId, z.literal([0, 1]), index)
export const askRemoveTicked = action('d.several', index.optional())
/** Carries a digest of the decks that the question named. */
export const removeTicked = action('d.several!', z.string())

/** The index is the page of the notebook that the learner is on. */
export const showNotes = action('n.list', deckId, index)
export const editNote = formAction('n.edit', noteId, index)
export const editNoteDetails = formAction('n.details', noteId, index)
/** Edits a note from the middle of a round, and returns there. */
export const rewriteNote = formAction('n.rewrite', noteId)
