import { noteFeatureUses, pruneRounds } from '../../core/moderation/counting.ts'
import { dropOldReports } from '../../core/moderation/reporting.ts'
import { inScope } from '../../core/scope.ts'
import { DAY_MS, HOUR_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const moderationSweeps: Sweep[] = [
  { name: 'feature-uses', everyMs: 6 * HOUR_MS, run: (core) => inScope(core, noteFeatureUses) },
  { name: 'old-rounds', everyMs: DAY_MS, run: (core) => inScope(core, pruneRounds) },
  { name: 'old-reports', everyMs: DAY_MS, run: (core) => inScope(core, dropOldReports) },
]
