import type { Sweep } from '../sweep.ts'

export const importingSweeps: Sweep[] = []
