import { prune } from './prune.ts'
import type { Sweep } from './sweep.ts'
import { alarmsSweeps } from './sweeps/alarms.ts'
import { assistantSweeps } from './sweeps/assistant.ts'
import { catalogSweeps } from './sweeps/catalog.ts'
import { communitySweeps } from './sweeps/community.ts'
import { groupsSweeps } from './sweeps/groups.ts'
import { habitsSweeps } from './sweeps/habits.ts'
import { importingSweeps } from './sweeps/importing.ts'
import { leaguesSweeps } from './sweeps/leagues.ts'
import { moderationSweeps } from './sweeps/moderation.ts'
import { privacySweeps } from './sweeps/privacy.ts'
import { quizzesSweeps } from './sweeps/quizzes.ts'
import { statsSweeps } from './sweeps/stats.ts'
import { studySweeps } from './sweeps/study.ts'

export const SWEEPS: readonly Sweep[] = [
  prune,
  ...alarmsSweeps,
  ...assistantSweeps,
  ...catalogSweeps,
  ...communitySweeps,
  ...groupsSweeps,
  ...habitsSweeps,
  ...importingSweeps,
  ...leaguesSweeps,
  ...moderationSweeps,
  ...privacySweeps,
  ...quizzesSweeps,
  ...statsSweeps,
  ...studySweeps,
]
