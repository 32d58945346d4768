import type { Task } from '../task.ts'

export const habitsTasks: Task[] = []
