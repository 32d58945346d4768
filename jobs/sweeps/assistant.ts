import { pruneAssistant } from '../../core/assistant/prune.ts'
import { MINUTE_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const assistantSweeps: Sweep[] = [{ name: 'assistant', everyMs: 10 * MINUTE_MS, run: pruneAssistant }]
