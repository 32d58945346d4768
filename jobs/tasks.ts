import type { Task } from './task.ts'
import { alarmsTasks } from './tasks/alarms.ts'
import { assistantTasks } from './tasks/assistant.ts'
import { catalogTasks } from './tasks/catalog.ts'
import { communityTasks } from './tasks/community.ts'
import { importingTasks } from './tasks/importing.ts'
import { leaguesTasks } from './tasks/leagues.ts'
import { privacyTasks } from './tasks/privacy.ts'
import { quizzesTasks } from './tasks/quizzes.ts'
import { statsTasks } from './tasks/stats.ts'
import { studyTasks } from './tasks/study.ts'

export const TASKS: readonly Task[] = [
  ...alarmsTasks,
  ...assistantTasks,
  ...catalogTasks,
  ...communityTasks,
  ...importingTasks,
  ...leaguesTasks,
  ...privacyTasks,
  ...quizzesTasks,
  ...statsTasks,
  ...studyTasks,
]
