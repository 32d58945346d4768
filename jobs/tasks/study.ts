import type { Task } from '../task.ts'

export const studyTasks: Task[] = []
