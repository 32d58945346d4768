import { sweepReminders } from '../../core/habits/reminders.ts'
import { SECOND_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const habitsSweeps: Sweep[] = [{ name: 'reminders', everyMs: 10 * SECOND_MS, run: sweepReminders }]
