import { dropStaleUnsent } from '../../core/community/writing.ts'
import { inScope } from '../../core/scope.ts'
import { DAY_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const communitySweeps: Sweep[] = [
  { name: 'unsent-posts', everyMs: DAY_MS, run: (core) => inScope(core, dropStaleUnsent) },
]
