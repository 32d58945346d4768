import type { AlarmTables } from './tables/alarms.ts'
import type { AssistantTables } from './tables/assistant.ts'
import type { CatalogTables } from './tables/catalog.ts'
import type { CommunityTables } from './tables/community.ts'
import type { DeckTables } from './tables/decks.ts'
import type { GroupTables } from './tables/groups.ts'
import type { HabitTables } from './tables/habits.ts'
import type { ImportingTables } from './tables/importing.ts'
import type { LeagueTables } from './tables/leagues.ts'
import type { LearnerTables } from './tables/learners.ts'
import type { LinkTables } from './tables/links.ts'
import type { ModerationTables } from './tables/moderation.ts'
import type { OutboxTables } from './tables/outbox.ts'
import type { QuizTables } from './tables/quizzes.ts'
import type { SlackTables } from './tables/slack.ts'
import type { SpeechTables } from './tables/speech.ts'
import type { StudyTables } from './tables/study.ts'
import type { TeachingTables } from './tables/teaching.ts'
import type { UploadTables } from './tables/uploads.ts'
import type { WebTables } from './tables/web.ts'

/** Names are camelCase here and snake_case in SQL. `bigint` reads as a number and `date` as `YYYY-MM-DD`. */
export type Tables = LearnerTables &
  OutboxTables &
  DeckTables &
  StudyTables &
  HabitTables &
  ImportingTables &
  LinkTables &
  AlarmTables &
  SpeechTables &
  GroupTables &
  LeagueTables &
  QuizTables &
  CatalogTables &
  CommunityTables &
  ModerationTables &
  AssistantTables &
  TeachingTables &
  UploadTables &
  WebTables &
  SlackTables
