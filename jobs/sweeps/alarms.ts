import { sweepAlarms } from '../../core/alarms/sweep.ts'
import { SECOND_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

/** Well within a question's 15 seconds, so that each time-out is booked before it falls due. */
export const alarmsSweeps: Sweep[] = [{ name: 'alarms', everyMs: 5 * SECOND_MS, run: sweepAlarms }]
