import type { Sweep } from '../sweep.ts'

export const privacySweeps: Sweep[] = []
