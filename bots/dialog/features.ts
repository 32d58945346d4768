import { adding } from './adding/routes.ts'
import { admin } from './admin/routes.ts'
import { alarms } from './alarms/routes.ts'
import { assistant } from './assistant/routes.ts'
import { catalog } from './catalog/routes.ts'
import { challenges } from './challenges/routes.ts'
import { decks } from './decks/deck-routes.ts'
import { notes } from './decks/note-routes.ts'
import { drills } from './drills/routes.ts'
import { exporting } from './exporting/routes.ts'
import type { Feature } from './feature.ts'
import { feed } from './feed/routes.ts'
import { groups } from './groups/routes.ts'
import { habits } from './habits/routes.ts'
import { help, home } from './home/routes.ts'
import { importing } from './importing/routes.ts'
import { language } from './language/routes.ts'
import { leagues } from './leagues/routes.ts'
import { learn } from './learn/routes.ts'
import { link, pastedCode } from './link/routes.ts'
import { notebook } from './notebook/routes.ts'
import { play } from './play/routes.ts'
import { privacy } from './privacy/routes.ts'
import { quests } from './quests/routes.ts'
import { quiz } from './quiz/routes.ts'
import { reminders } from './reminders/routes.ts'
import { review } from './review/routes.ts'
import { hearing } from './round/hearing.ts'
import { round } from './round/routes.ts'
import { settings } from './settings/routes.ts'
import { shop } from './shop/routes.ts'
import { stats } from './stats/routes.ts'

/** In the order of the command menu, and of being offered a text or a file. */
export const FEATURES: readonly Feature[] = [
  pastedCode,
  home,
  review,
  learn,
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
