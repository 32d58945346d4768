import type { Task } from '../task.ts'

export const importingTasks: Task[] = []
