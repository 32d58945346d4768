import type { Task } from '../task.ts'

export const quizzesTasks: Task[] = []
