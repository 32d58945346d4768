import type { Task } from '../task.ts'

export const moderationTasks: Task[] = []
