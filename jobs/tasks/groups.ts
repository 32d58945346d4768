import type { Task } from '../task.ts'

export const groupsTasks: Task[] = []
