import type { Task } from '../task.ts'

export const statsTasks: Task[] = []
