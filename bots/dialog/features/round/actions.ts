import { z } from 'zod'
import { noteId, roundId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

export const resume = action('r', roundId)
export const reveal = action('r.show', roundId, index)
export const grade = action('r.grade', roundId, index, z.literal([1, 2, 3, 4]))
export const pick = action('r.pick', roundId, index, index)
export const tap = action('r.tap', roundId, index, z.enum(['left', 'right']), index)
export const typeAnswer = formAction('r.type', roundId, index)
export const pass = action('r.pass', roundId, index)
export const hint = action('r.hint', roundId, index)
export const hear = action('r.hear', roundId, index)
export const undo = action('r.undo', roundId, index)
export const overrule = action('r.right', roundId, index)
export const stop = action('r.stop', roundId, index)

export const cardMenu = action('r.card', roundId, index)
export const editCard = formAction('r.edit', roundId, index)
/** For so many days, or with 0 for good. */
export const putOff = action('r.off', roundId, index, z.int().min(0).max(365))

/** A page of the words that a round asked. */
export const showWords = action('r.words', roundId, index)
/** The page is of those words, or without a round, of the notebook. */
export const hearWord = action('r.word', noteId, index, roundId.optional())
