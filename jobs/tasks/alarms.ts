import type { Task } from '../task.ts'

export const alarmsTasks: Task[] = []
