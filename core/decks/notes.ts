import { sql } from 'kysely'
import type { DeckId, NoteId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { loadPage, type Page } from '../paging.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'
import type { Deck } from './decks.ts'
import type { NoteContent } from './note-content.ts'

/** A note as one enrolled learner sees it: their own wording, if they gave any, stands in for the deck's. */
export interface Note extends NoteContent {
  readonly id: NoteId
  readonly deckId: DeckId
  readonly reversed: boolean
  readonly starred: boolean
  /** The learner's own, beside the note's `tags`. */
  readonly ownTags: string[]
  readonly mnemonic: string | null
}

type NoteRow = Omit<Note, Exclude<keyof NoteContent, 'front' | 'back'>> & { details: object }

/** All that a query needs to know of who is asking. */
export interface NoteViewer {
  readonly tx: LearnerScope['tx']
  readonly learner: Pick<LearnerScope['learner'], 'id'>
}

/** Every note that the learner may read. All reading of notes starts here, which is what keeps decks private. */
export function readableNotes({ tx, learner }: NoteViewer) {
  return tx
    .selectFrom('notes')
    .innerJoin('enrollments', (join) =>
      join.onRef('enrollments.deckId', '=', 'notes.deckId').on('enrollments.learnerId', '=', learner.id),
    )
    .leftJoin('marks', (join) => join.onRef('marks.noteId', '=', 'notes.id').on('marks.learnerId', '=', learner.id))
    .where('notes.deletedAt', 'is', null)
}

/** What `toNote` needs from `readableNotes`. */
export const NOTE_COLUMNS = [
  'notes.id',
  'notes.deckId',
  'notes.details',
  'notes.reversed',
  'marks.mnemonic',
  sql<string>`coalesce(marks.front, notes.front)`.as('front'),
  sql<string>`coalesce(marks.back, notes.back)`.as('back'),
  sql<boolean>`coalesce(marks.starred, false)`.as('starred'),
  sql<string[]>`coalesce(marks.tags, '{}')`.as('ownTags'),
] as const

export function toNote({ id, deckId, front, back, details, reversed, starred, ownTags, mnemonic }: NoteRow): Note {
  return { id, ...details, deckId, front, back, reversed, starred, ownTags, mnemonic }
}

export function contentOf({ id, deckId, reversed, starred, ownTags, mnemonic, ...content }: Note): NoteContent {
  return content
}

/** In the order asked for, less any that the learner may not read. */
export async function loadNotes(actor: LearnerScope, ids: readonly NoteId[]): Promise<Note[]> {
  const rows = await readableNotes(actor).select(NOTE_COLUMNS).where(sql<boolean>`notes.id = any(${ids})`).execute()
  const notes = new Map(rows.map((row) => [row.id, toNote(row)]))
  return ids.flatMap((id) => notes.get(id) ?? [])
}

export async function loadNote(actor: LearnerScope, id: NoteId): Promise<Note | NotFound> {
  return (await loadNotes(actor, [id]))[0] ?? NOT_FOUND
}

export function pageOfNotes(actor: LearnerScope, deck: Deck, index: number, size: number): Promise<Page<Note>> {
  return loadPage({ index, size, total: deck.noteCount }, async (offset, limit) => {
    const query = readableNotes(actor).select(NOTE_COLUMNS).where('notes.deckId', '=', deck.id)
    return (await query.orderBy('notes.id').offset(offset).limit(limit).execute()).map(toNote)
  })
}
