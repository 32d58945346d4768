import { proposeCardTask, writeDraftTask } from '../assistant/drafts.ts'
import { hearAnswerTask, writeNudgeTask, writeTipTask } from '../assistant/in-round.ts'
import { lookAtPhotoTask } from '../assistant/photo.ts'
import type { Task } from '../task.ts'

export const assistantTasks: Task[] = [
  writeNudgeTask,
  writeTipTask,
  hearAnswerTask,
  writeDraftTask,
  proposeCardTask,
  lookAtPhotoTask,
]
