import type { Task } from '../task.ts'

export const catalogTasks: Task[] = []
