import type { Sweep } from '../sweep.ts'

export const moderationSweeps: Sweep[] = []
