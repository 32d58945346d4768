import { sweepFits } from '../../core/scheduling/fit-learner.ts'
import { pruneSpeech } from '../../core/study/speech-store.ts'
import { HOUR_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const studySweeps: Sweep[] = [
  { name: 'fits', everyMs: HOUR_MS, run: sweepFits },
  { name: 'prune-speech', everyMs: HOUR_MS, run: pruneSpeech },
]
