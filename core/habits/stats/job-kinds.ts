import { z } from 'zod'
import { HOUR_MS } from '../../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../../learners/outbox.ts'

export const drawProgress: TaskKind<null> = { name: 'draw-progress', schema: z.null(), lane: 'chores' }

/** With no hash, the drawing failed. */
export const progressDrawn: NoticeKind<{ hash?: string }> = {
  name: 'progress-drawn',
  schema: z.object({ hash: z.string().optional() }),
  expiresAfterMs: HOUR_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}
