import { sweepChallenges } from '../../core/groups/challenges/sweep.ts'
import { sweepStudyTimes } from '../../core/groups/study-time.ts'
import { sweepWeeks } from '../../core/groups/tend-weeks.ts'
import { MINUTE_MS, SECOND_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const groupsSweeps: Sweep[] = [
  { name: 'group-study-times', everyMs: 10 * SECOND_MS, run: sweepStudyTimes },
  { name: 'group-weeks', everyMs: MINUTE_MS, run: sweepWeeks },
  { name: 'challenges', everyMs: MINUTE_MS, run: sweepChallenges },
]
