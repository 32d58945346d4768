import { z } from 'zod'
import { SLOTS, timeOfDay, WEEKDAYS } from '../../../../core/habits/reminders/settings.ts'
import { action, formAction } from '../../engine/payload.ts'

export const showReminder = action('m')
export const setTime = action('m.time', timeOfDay)
export const askTime = formAction('m.time')
export const clearSlot = action('m.clear', z.enum(SLOTS))
export const turnOff = action('m.off')
export const showDays = action('m.days')
export const setDay = action('m.day', z.literal(WEEKDAYS), z.literal([0, 1]))
export const askQuietHours = formAction('m.quiet')
