import type { Sweep } from '../sweep.ts'

export const communitySweeps: Sweep[] = []
