import type { Feature } from './engine/feature.ts'
import { adding } from './features/adding/routes.ts'
import { admin } from './features/admin/routes.ts'
import { alarms } from './features/alarms/routes.ts'
import { assistant } from './features/assistant/routes.ts'
import { catalog } from './features/catalog/routes.ts'
import { challenges } from './features/challenges/routes.ts'
import { decks } from './features/decks/deck-routes.ts'
import { notes } from './features/decks/note-routes.ts'
import { drills } from './features/drills/routes.ts'
import { exams } from './features/exams/routes.ts'
import { exporting } from './features/exporting/routes.ts'
import { feed } from './features/feed/routes.ts'
import { groups } from './features/groups/routes.ts'
import { habits } from './features/habits/routes.ts'
import { help, home } from './features/home/routes.ts'
import { notRight } from './features/importing/not-right.ts'
import { importing } from './features/importing/routes.ts'
import { language } from './features/language/routes.ts'
import { leagues } from './features/leagues/routes.ts'
import { learn } from './features/learn/routes.ts'
import { link, pastedCode } from './features/link/routes.ts'
import { notebook } from './features/notebook/routes.ts'
import { play } from './features/play/routes.ts'
import { privacy } from './features/privacy/routes.ts'
import { quests } from './features/quests/routes.ts'
import { quiz } from './features/quiz/routes.ts'
import { reminders } from './features/reminders/routes.ts'
import { review } from './features/review/routes.ts'
import { hearing } from './features/round/hearing.ts'
import { round } from './features/round/routes.ts'
import { settings } from './features/settings/routes.ts'
import { setup } from './features/setup/routes.ts'
import { shop } from './features/shop/routes.ts'
import { stats } from './features/stats/routes.ts'
import { teaching } from './features/teaching/routes.ts'

/** In the order of the command menu, and of being offered a text or a file. */
export const FEATURES: readonly Feature[] = [
  pastedCode,
  setup,
  home,
  notRight,
  review,
  learn,
  exams,
  play,
  round,
  hearing,
  alarms,
  notebook,
  feed,
  assistant,
  adding,
  importing,
  decks,
  notes,
  exporting,
  catalog,
  leagues,
  groups,
  challenges,
  quiz,
  drills,
  teaching,
  quests,
  stats,
  habits,
  shop,
  reminders,
  settings,
  language,
  link,
  privacy,
  admin,
  help,
]
