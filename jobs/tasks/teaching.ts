import { handOutWork } from '../../core/teaching/hand-out.ts'
import { handOutTask } from '../../core/teaching/job-kinds.ts'
import { defineTask, type Task } from './task.ts'

export const teachingTasks: Task[] = [
  defineTask(handOutTask, { run: ({ core }, { workId }) => handOutWork(core, workId) }),
]
