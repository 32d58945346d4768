import { z } from 'zod'
import { draftId } from '../../../db/ids.ts'
import { DAY_MS, MINUTE_MS } from '../../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../../learners/outbox.ts'

const reading = z.object({
  draftId,
  attempt: z.int(),
  /** The draft's own CSV, edited and sent back. It is read in place of the draft's source. */
  edited: z.object({ handle: z.string(), name: z.string() }).optional(),
})

export type ReadingRequest = z.infer<typeof reading>

export const readDraft: TaskKind<ReadingRequest> = { name: 'read-draft', schema: reading, lane: 'files' }

const saveRequest = z.object({ draftId })

/** Finishes a save or an undo that is too large for a tap. */
export const saveOrUndoDraft: TaskKind<z.infer<typeof saveRequest>> = {
  name: 'settle-draft',
  schema: saveRequest,
  lane: 'files',
}

const change = z.object({
  draftId,
  /** What the draft's state alone does not tell. */
  event: z.enum(['undone', 'failed']).optional(),
  refusal: z.object({ refused: z.string(), facts: z.record(z.string(), z.union([z.string(), z.number()])) }).optional(),
})

export type DraftChange = z.infer<typeof change>

/** Shows the draft as it now stands. */
export const draftChanged: NoticeKind<DraftChange> = {
  name: 'draft-changed',
  schema: change,
  expiresAfterMs: DAY_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

const progress = z.object({ draftId, done: z.number(), total: z.number() })

export const draftProgress: NoticeKind<z.infer<typeof progress>> = {
  name: 'draft-progress',
  schema: progress,
  expiresAfterMs: MINUTE_MS,
  whenUnsure: 'drop',
  urgency: 'reply',
}
