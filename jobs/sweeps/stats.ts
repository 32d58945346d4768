import { sweepReports } from '../../core/habits/stats/weekly-report.ts'
import { MINUTE_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const statsSweeps: Sweep[] = [{ name: 'weekly-reports', everyMs: MINUTE_MS, run: sweepReports }]
