import { prune } from './prune.ts'
import type { Sweep } from './sweep.ts'

export const SWEEPS: readonly Sweep[] = [prune]
