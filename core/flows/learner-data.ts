import { alarmsData } from '../alarms/learner-data.ts'
import { assistantData } from '../assistant/learner-data.ts'
import { catalogData } from '../catalog/learner-data.ts'
import { communityData } from '../community/learner-data.ts'
import { decksData } from '../decks/learner-data.ts'
import { groupsData } from '../groups/learner-data.ts'
import { habitsData } from '../habits/learner-data.ts'
import { weeklyReportData } from '../habits/stats/learner-data.ts'
import { importingData } from '../importing/learner-data.ts'
import { leaguesData } from '../leagues/learner-data.ts'
import type { LearnerData } from '../learners/learner-data.ts'
import { localChatData } from '../learners/local-chat-data.ts'
import { ownData } from '../learners/own-data.ts'
import { moderationData } from '../moderation/learner-data.ts'
import { quizzesData } from '../quizzes/learner-data.ts'
import { schedulingData } from '../scheduling/learner-data.ts'
import { studyData } from '../study/learner-data.ts'
import { teachingData } from '../teaching/learner-data.ts'

/** Each subject is listed before those that it depends on, so that it runs while their rows are still unchanged. */
export const LEARNER_DATA: readonly LearnerData[] = [
  moderationData,
  communityData,
  catalogData,
  leaguesData,
  teachingData,
  quizzesData,
  groupsData,
  alarmsData,
  weeklyReportData,
  habitsData,
  importingData,
  assistantData,
  studyData,
  schedulingData,
  decksData,
  localChatData,
  ownData,
]
