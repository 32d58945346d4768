import type { Sweep } from '../sweep.ts'

export const assistantSweeps: Sweep[] = []
