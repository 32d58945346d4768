import type { Task } from '../task.ts'
import { readDraftTask, settleDraftTask } from './drafts.ts'
import { exportTask } from './export.ts'

export const importingTasks: Task[] = [readDraftTask, settleDraftTask, exportTask]
