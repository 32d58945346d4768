import { z } from 'zod'
import { type NoteId, noteId, roundId } from '../../db/ids.ts'
import { MINUTE_MS } from '../../lib/clock.ts'
import type { NoticeKind } from '../learners/outbox.ts'

/** A word that was asked for outside a question, and the screen to play it on: a round's words, or else its note. */
export const wantedWord = z.object({ noteId, page: z.int(), roundId: roundId.optional() })
export type WantedWord = z.infer<typeof wantedWord>

/** Its sound has been made, or could not be. */
export const wordReady: NoticeKind<WantedWord> = {
  name: 'word-ready',
  schema: wantedWord,
  expiresAfterMs: 2 * MINUTE_MS,
  whenUnsure: 'drop',
  urgency: 'reply',
}

/** Each note once, in the order in which they were met. */
export function notesTried(tries: readonly { noteId: NoteId }[]): NoteId[] {
  return [...new Set(tries.map((tried) => tried.noteId))]
}
