import { prune } from './prune.ts'
import type { Sweep } from './sweep.ts'
import { alarmsSweeps } from './sweeps/alarms.ts'
import { habitsSweeps } from './sweeps/habits.ts'
import { importingSweeps } from './sweeps/importing.ts'
import { privacySweeps } from './sweeps/privacy.ts'
import { statsSweeps } from './sweeps/stats.ts'
import { studySweeps } from './sweeps/study.ts'

export const SWEEPS: readonly Sweep[] = [
  prune,
  ...alarmsSweeps,
  ...habitsSweeps,
  ...importingSweeps,
  ...privacySweeps,
  ...statsSweeps,
  ...studySweeps,
]
