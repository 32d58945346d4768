import { sweepDrills } from '../../core/quizzes/drills/sweep.ts'
import { sweepQuizzes } from '../../core/quizzes/live/phases.ts'
import { pruneQuizzes } from '../../core/quizzes/prune.ts'
import { HOUR_MS, SECOND_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const quizzesSweeps: Sweep[] = [
  { name: 'quizzes', everyMs: 15 * SECOND_MS, run: sweepQuizzes },
  { name: 'drills', everyMs: 30 * SECOND_MS, run: sweepDrills },
  { name: 'prune-quizzes', everyMs: HOUR_MS, run: pruneQuizzes },
]
