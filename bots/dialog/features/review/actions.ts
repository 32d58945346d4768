import { z } from 'zod'
import { deckId, roundId } from '../../../../db/ids.ts'
import { action } from '../../engine/payload.ts'

export const reviewDeck = action('v.deck', deckId)
export const reviewOptions = action('v.ways', deckId.optional())
export const reviewSize = action('v.size', z.int().min(1).max(1000), deckId.optional())
export const reviewMinutes = action('v.time', z.int().min(1).max(120), deckId.optional())
export const reviewWeak = action('v.weak', deckId.optional())
export const reviewTest = action('v.test', deckId.optional())
export const reviewAll = action('v.all', deckId.optional())
/** The next part of a round that was too long to hold at once. */
export const reviewRest = action('v.rest', roundId)
