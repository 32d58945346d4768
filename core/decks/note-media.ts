import { z } from 'zod'
import { type NoteId, noteId } from '../../db/ids.ts'
import { HOUR_MS } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { NoticeKind, TaskKind } from '../learners/outbox.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { loadOwnDeck } from './decks.ts'
import { storeMedia } from './media-store.ts'
import type { MediaFile, MediaRef } from './note-content.ts'
import { loadNote, type Note } from './notes.ts'
import { editNote } from './write-notes.ts'

/** As many files as one message shows, each as large as every platform takes. */
export const NOTE_MEDIA = { maxFiles: 4, maxMb: 10 }

export const SIDES = ['front', 'back'] as const
export type SideName = (typeof SIDES)[number]

/** Where a file is to go, and the page of the notebook to come back to. */
export const mediaPlace = z.object({ noteId, side: z.enum(SIDES), page: z.int() })
export type MediaPlace = z.infer<typeof mediaPlace>

export const attachMedia: TaskKind<MediaPlace & { handle: string }> = {
  name: 'attach-media',
  schema: mediaPlace.extend({ handle: z.string() }),
  lane: 'files',
}

const refusal = z.object({ refused: z.string(), facts: z.record(z.string(), z.union([z.string(), z.number()])) })

export const mediaAttached: NoticeKind<MediaPlace & { refusal?: Refusal }> = {
  name: 'media-attached',
  schema: mediaPlace.extend({ refusal: refusal.optional() }),
  expiresAfterMs: HOUR_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

export function mediaOn(note: Note, side: SideName): MediaRef[] {
  return note[`${side}Media`] ?? []
}

export function hasRoomForMedia(note: Note): boolean {
  return SIDES.flatMap((side) => mediaOn(note, side)).length < NOTE_MEDIA.maxFiles
}

export async function loadOwnNote(actor: LearnerScope, id: NoteId): Promise<Note | Refusal> {
  const note = await loadNote(actor, id)
  const deck = isRefusal(note) ? note : await loadOwnDeck(actor, note.deckId)
  return isRefusal(deck) ? deck : note
}

/** Adding the same file again changes nothing. */
export async function addMedia(
  actor: LearnerScope,
  id: NoteId,
  side: SideName,
  file: MediaFile,
): Promise<Note | Refusal> {
  const note = await loadOwnNote(actor, id)
  if (isRefusal(note) || mediaOn(note, side).some(({ hash }) => hash === file.hash)) return note
  if (!hasRoomForMedia(note)) return refuse('media-full', { limit: NOTE_MEDIA.maxFiles })
  await storeMedia(actor, [file])
  return editNote(actor, id, { [`${side}Media`]: [...mediaOn(note, side), { hash: file.hash, kind: file.kind }] })
}

/** Refused where it would leave the side empty. */
export async function removeMedia(
  actor: LearnerScope,
  id: NoteId,
  side: SideName,
  hashStart: string,
): Promise<Note | Refusal> {
  const note = await loadOwnNote(actor, id)
  if (isRefusal(note)) return note
  return editNote(actor, id, {
    [`${side}Media`]: mediaOn(note, side).filter(({ hash }) => !hash.startsWith(hashStart)),
  })
}
