import type { Task } from './task.ts'
import { alarmsTasks } from './tasks/alarms.ts'
import { habitsTasks } from './tasks/habits.ts'
import { importingTasks } from './tasks/importing.ts'
import { privacyTasks } from './tasks/privacy.ts'
import { statsTasks } from './tasks/stats.ts'
import { studyTasks } from './tasks/study.ts'

export const TASKS: readonly Task[] = [
  ...alarmsTasks,
  ...habitsTasks,
  ...importingTasks,
  ...privacyTasks,
  ...statsTasks,
  ...studyTasks,
]
