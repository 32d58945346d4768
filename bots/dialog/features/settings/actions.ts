import { z } from 'zod'
import { action, formAction } from '../../engine/payload.ts'

export const editAllowance = formAction('s.daily')
export const toggle = action('s.toggle', z.enum(['strict', 'sound']), z.literal([0, 1]))
export const showRetention = action('s.retention')
export const setRetention = action('s.retention!', z.int())

/** Where the learner was going when they were asked for their zone. */
const purpose = z.enum(['settings', 'reminder', 'alarm'])
export type Purpose = z.infer<typeof purpose>
export const askZone = formAction('s.zone', purpose)
export const chooseZone = action('s.zone!', purpose, z.string())

export const showLearned = action('s.learned')
export const setLearnedFrom = action('s.learned!', z.int())
export const setReviewsLearned = action('s.learned.ask', z.literal([0, 1]))
