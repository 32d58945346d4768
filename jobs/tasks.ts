import { ANNOUNCE_DECK, announceDeck } from '../core/catalog/authors.ts'
import { proposeCardTask, writeDraftTask } from './assistant/drafts.ts'
import { writeExamplesTask } from './assistant/examples.ts'
import { hearAnswerTask, writeNudgeTask, writeTipTask } from './assistant/in-round.ts'
import { lookAtPhotoTask } from './assistant/photo.ts'
import { alarmsTasks } from './tasks/alarms.ts'
import { communityTasks } from './tasks/community.ts'
import { drawDraftTask, listWordsTask } from './tasks/draft-files.ts'
import { readDraftTask, saveDraftTask } from './tasks/drafts.ts'
import { exportTask } from './tasks/export.ts'
import { leaguesTasks } from './tasks/leagues.ts'
import { privacyTasks } from './tasks/privacy.ts'
import { quizzesTasks } from './tasks/quizzes.ts'
import { statsTasks } from './tasks/stats.ts'
import { studyTasks } from './tasks/study.ts'
import { defineTask, type Task } from './tasks/task.ts'
import { teachingTasks } from './tasks/teaching.ts'

export const TASKS: readonly Task[] = [
  readDraftTask,
  drawDraftTask,
  listWordsTask,
  saveDraftTask,
  exportTask,
  writeNudgeTask,
  writeTipTask,
  hearAnswerTask,
  writeDraftTask,
  writeExamplesTask,
  proposeCardTask,
  lookAtPhotoTask,
  defineTask(ANNOUNCE_DECK, { run: ({ core }, { deckId }) => announceDeck(core, deckId) }),
  ...alarmsTasks,
  ...communityTasks,
  ...leaguesTasks,
  ...privacyTasks,
  ...quizzesTasks,
  ...statsTasks,
  ...studyTasks,
  ...teachingTasks,
]
