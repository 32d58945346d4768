import { purgeLongDeleted } from '../../core/decks/purge.ts'
import { dropOrphanedMedia } from '../../core/flows/media-in-use.ts'
import { dropExpired } from '../../core/learners/own-data.ts'
import { inScope } from '../../core/scope.ts'
import { DAY_MS, HOUR_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const privacySweeps: Sweep[] = [
  { name: 'expired-codes-and-archives', everyMs: HOUR_MS, run: (core) => inScope(core, dropExpired) },
  {
    name: 'deleted-notes-and-media',
    everyMs: DAY_MS,
    async run(core) {
      await inScope(core, purgeLongDeleted)
      await inScope(core, dropOrphanedMedia)
    },
  },
]
