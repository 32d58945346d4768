import type { Task } from '../task.ts'

export const privacyTasks: Task[] = []
