import { z } from 'zod'
import { GOAL_UNITS } from '../../../../core/habits/goal.ts'
import { action, formAction } from '../../engine/payload.ts'

export const setGoal = action('h.goal', z.enum(GOAL_UNITS), z.int())
export const askGoal = formAction('h.goal', z.enum(GOAL_UNITS))
export const pauseFor = action('h.pause', z.int())
export const askPause = formAction('h.pause')
export const endPause = action('h.resume')
export const showRestDays = action('h.rest')
export const setRestDay = action('h.rest!', z.int().min(1).max(7), z.literal([0, 1]))
