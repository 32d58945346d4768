import { z } from 'zod'
import { deckId, draftId } from '../../../db/ids.ts'
import { DAY_MS } from '../../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../../learners/outbox.ts'

export const exportFormat = z.enum(['csv', 'apkg'])

export type ExportFormat = z.infer<typeof exportFormat>

/** The most that every platform lets a bot send. */
export const CHAT_EXPORT_MB = 10

const request = z.union([z.object({ deckId, format: exportFormat }), z.object({ draftId, format: z.literal('csv') })])

export type ExportRequest = z.infer<typeof request>

export const writeExport: TaskKind<ExportRequest> = { name: 'write-export', schema: request, lane: 'files' }

const result = z.object({ request, result: z.union([z.int(), z.enum(['too-large', 'gone', 'failed'])]) })

/** `result` is the id of the file, or why there is none. */
export type ExportResult = z.infer<typeof result>

export const exportEnded: NoticeKind<ExportResult> = {
  name: 'export-ended',
  schema: result,
  expiresAfterMs: DAY_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}
