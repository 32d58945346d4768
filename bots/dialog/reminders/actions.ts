import { z } from 'zod'
import { action, formAction } from '../payload.ts'

export const showReminder = action('m')
export const setTime = action('m.time', z.int().min(0).max(1439))
export const askTime = formAction('m.time')
export const turnOff = action('m.off')
