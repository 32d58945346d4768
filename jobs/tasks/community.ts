import type { Task } from '../task.ts'

export const communityTasks: Task[] = []
