import type { Task } from '../task.ts'

export const leaguesTasks: Task[] = []
