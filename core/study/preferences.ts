import { z } from 'zod'
import type { Preference } from '../learners/preferences.ts'

/** Typed answers that are only almost right count as wrong. */
export const STRICT_TYPING: Preference<boolean> = { name: 'strictTyping', schema: z.boolean(), initial: false }

export const SOUND: Preference<boolean> = { name: 'sound', schema: z.boolean(), initial: true }

export const THOROUGH_LESSONS: Preference<boolean> = { name: 'thoroughLessons', schema: z.boolean(), initial: false }
