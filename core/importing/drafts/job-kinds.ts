import { z } from 'zod'
import { draftId } from '../../../db/ids.ts'
import { DAY_MS, MINUTE_MS } from '../../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../../learners/outbox.ts'

const example = z.object({ front: z.string(), back: z.string() })
const choice = z
  .object({
    encoding: z.string(),
    layout: z.string(),
    pages: z.string(),
    sheets: z.array(z.string()),
    examples: z.array(example),
  })
  .partial()

const reading = z.object({
  draftId,
  attempt: z.int(),
  /** The draft's own CSV, edited and sent back. It is read in place of the draft's source. */
  edited: z.object({ handle: z.string(), name: z.string() }).optional(),
  /** Overrides the source's settings, and replaces them if the reading succeeds. */
  settings: z.object({ choice: choice.optional(), ocrLanguages: z.array(z.string()).optional() }).optional(),
  /** New examples, each with the ways in which it can be split. */
  examples: z.array(z.array(example)).optional(),
})

export type ReadingRequest = z.infer<typeof reading>

export const readDraft: TaskKind<ReadingRequest> = { name: 'read-draft', schema: reading, lane: 'files' }

const asRead = z.object({ draftId, attempt: z.int() })

/** Draws a page of the draft's file as it was read. */
export const drawDraft: TaskKind<z.infer<typeof asRead>> = { name: 'draw-draft', schema: asRead, lane: 'files' }

/** Writes the words of a file that has no meanings as a CSV to fill. */
export const listWords: TaskKind<z.infer<typeof asRead>> = { name: 'list-words', schema: asRead, lane: 'files' }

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
  event: z.enum(['undone', 'failed', 'not-taught']).optional(),
  /** How many rows stayed as the learner had edited them when the source was read again. */
  keptEdits: z.int().optional(),
  refusal: z.object({ refused: z.string(), facts: z.record(z.string(), z.union([z.string(), z.number()])) }).optional(),
})

export type DraftChange = z.infer<typeof change>

export type Change = Omit<DraftChange, 'draftId'>

/** Shows the draft as it now stands. */
export const draftChanged: NoticeKind<DraftChange> = {
  name: 'draft-changed',
  schema: change,
  expiresAfterMs: DAY_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

const progress = z.object({ draftId, done: z.number(), total: z.number(), isWaiting: z.boolean().optional() })

export const draftProgress: NoticeKind<z.infer<typeof progress>> = {
  name: 'draft-progress',
  schema: progress,
  expiresAfterMs: MINUTE_MS,
  whenUnsure: 'drop',
  urgency: 'reply',
}

const drawn = z.object({ draftId })

export const draftDrawn: NoticeKind<z.infer<typeof drawn>> = {
  name: 'draft-drawn',
  schema: drawn,
  expiresAfterMs: 10 * MINUTE_MS,
  whenUnsure: 'drop',
  urgency: 'reply',
}

/** `result` is the id of the file, or why there is none. */
const listed = z.object({ draftId, result: z.union([z.int(), z.enum(['unavailable', 'too-large', 'failed'])]) })

export type WordList = z.infer<typeof listed>

export const wordsListed: NoticeKind<WordList> = {
  name: 'words-listed',
  schema: listed,
  expiresAfterMs: DAY_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}
