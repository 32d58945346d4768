import { pruneDrafts } from '../../core/importing/drafts/prune.ts'
import { HOUR_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const importingSweeps: Sweep[] = [{ name: 'drafts', everyMs: HOUR_MS, run: pruneDrafts }]
