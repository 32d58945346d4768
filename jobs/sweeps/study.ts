import type { Sweep } from '../sweep.ts'

export const studySweeps: Sweep[] = []
