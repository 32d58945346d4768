import { recheckChangedDecks } from '../../core/catalog/recheck.ts'
import { correctReadyDecks } from '../../core/decks/ready/store.ts'
import { HOUR_MS, MINUTE_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const catalogSweeps: Sweep[] = [
  { name: 'public-deck-edits', everyMs: MINUTE_MS, run: recheckChangedDecks },
  { name: 'ready-deck-corrections', everyMs: HOUR_MS, run: correctReadyDecks },
]
