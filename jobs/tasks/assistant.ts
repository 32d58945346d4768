import type { Task } from '../task.ts'

export const assistantTasks: Task[] = []
