import { z } from 'zod'
import { learnerId } from '../../../../db/ids.ts'
import { action } from '../../engine/payload.ts'

export const sendData = action('privacy.send')
export const setCounted = action('privacy.figures', z.enum(['in', 'out']))
export const askErase = action('privacy.erase')
/** Carries the learner's id and the time in milliseconds, so that an old button cannot delete a newer account. */
export const erase = action('privacy.erase!', learnerId, z.int())
export const showWhere = action('privacy.where')
