import { adding } from './adding/routes.ts'
import { alarms } from './alarms/routes.ts'
import { decks } from './decks/deck-routes.ts'
import { notes } from './decks/note-routes.ts'
import { exporting } from './exporting/routes.ts'
import type { Feature } from './feature.ts'
import { habits } from './habits/routes.ts'
import { help, home } from './home/routes.ts'
import { importing } from './importing/routes.ts'
import { learn } from './learn/routes.ts'
import { link } from './link/routes.ts'
import { notebook } from './notebook/routes.ts'
import { play } from './play/routes.ts'
import { privacy } from './privacy/routes.ts'
import { quests } from './quests/routes.ts'
import { reminders } from './reminders/routes.ts'
import { review } from './review/routes.ts'
import { round } from './round/routes.ts'
import { settings } from './settings/routes.ts'
import { shop } from './shop/routes.ts'
import { stats } from './stats/routes.ts'

/** In the order of the command menu, and of being offered a text or a file. */
export const FEATURES: readonly Feature[] = [
  home,
  review,
  learn,
  play,
  round,
  alarms,
  notebook,
  adding,
  importing,
  decks,
  notes,
  exporting,
  quests,
  stats,
  habits,
  shop,
  reminders,
  settings,
  link,
  privacy,
  help,
]
