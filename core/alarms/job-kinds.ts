import { z } from 'zod'
import { alarmId, roundId } from '../../db/ids.ts'
import { HOUR_MS } from '../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../learners/outbox.ts'
import { RINGING } from './ring-store.ts'

const AWAITED = { whenUnsure: 'repeat', urgency: 'reply' } as const

/** It expires when the next one falls due, so an outage does not end in a burst of messages. */
export const alarmRang: NoticeKind<{ ringId: number }> = {
  ...AWAITED,
  name: 'alarm-rang',
  schema: z.object({ ringId: z.int() }),
  expiresAfterMs: RINGING.everyMs,
}

const overdue = z.object({ ringId: z.int(), roundId, step: z.int() })
export type Overdue = z.infer<typeof overdue>

export const questionOverdue: NoticeKind<Overdue> = {
  ...AWAITED,
  name: 'alarm-question-overdue',
  schema: overdue,
  expiresAfterMs: RINGING.everyMs,
}

/** A photo registers a code for an alarm, or else answers a ring. */
const purpose = z.union([z.object({ alarmId, name: z.string() }), z.object({ ringId: z.int() })])
export type PhotoPurpose = z.infer<typeof purpose>

export const readCodePhoto: TaskKind<{ handle: string; purpose: PhotoPurpose }> = {
  name: 'read-code-photo',
  schema: z.object({ handle: z.string(), purpose }),
  lane: 'chores',
}

const photoRead = z.object({
  purpose,
  refusal: z.object({ refused: z.string(), facts: z.record(z.string(), z.union([z.string(), z.number()])) }).optional(),
})

export const codePhotoRead: NoticeKind<z.infer<typeof photoRead>> = {
  ...AWAITED,
  name: 'code-photo-read',
  schema: photoRead,
  expiresAfterMs: HOUR_MS,
}

const toDraw = z.object({ alarmId, text: z.string() })

export const drawCode: TaskKind<z.infer<typeof toDraw>> = { name: 'draw-code', schema: toDraw, lane: 'chores' }

const drawn = z.object({ alarmId, hash: z.string().optional() })

/** With no hash, the drawing failed. */
export const codeDrawn: NoticeKind<z.infer<typeof drawn>> = {
  ...AWAITED,
  name: 'code-drawn',
  schema: drawn,
  expiresAfterMs: HOUR_MS,
}
