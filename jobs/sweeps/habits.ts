import { sweepPauses } from '../../core/habits/pause.ts'
import { sweepReminders } from '../../core/habits/reminders/sweep.ts'
import { MINUTE_MS, SECOND_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const habitsSweeps: Sweep[] = [
  { name: 'pauses', everyMs: MINUTE_MS, run: sweepPauses },
  { name: 'reminders', everyMs: 10 * SECOND_MS, runsAlone: true, run: sweepReminders },
]
