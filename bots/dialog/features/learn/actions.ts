import { z } from 'zod'
import { deckId, noteId, roundId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const isOn = z.literal([0, 1])

export const showProposal = action('l')
export const learnDeck = action('l.deck', deckId)
/** Carries the id of the open lesson to abandon, so that a double tap cannot abandon the lesson that it just began. */
export const begin = action('l.start', roundId.optional())
export const setSize = action('l.size', z.int())
export const askSize = formAction('l.size')
export const showSources = action('l.from', index)
export const includeDeck = action('l.from!', deckId, isOn, index)
export const askTag = formAction('l.tag')
export const showPicker = action('l.pick', index)
export const pickNote = action('l.pick!', noteId, isOn, index)
export const setThorough = action('l.thorough', isOn)
