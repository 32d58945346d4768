import type { Sweep } from '../sweep.ts'

export const catalogSweeps: Sweep[] = []
