import { sql } from 'kysely'
import type { DeckId, NoteId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Limits } from '../limits.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { mapInSlices, slicesOf } from '../slices.ts'
import { gapsOf } from './cards.ts'
import { loadOwnDeck } from './decks.ts'
import type { NoteContent } from './note-content.ts'
import { contentOf, loadNote, type Note } from './notes.ts'
import { searchTextOf } from './search-text.ts'

export interface NewNote {
  readonly note: NoteContent
  readonly sourceId?: string
  readonly reversed?: boolean
}

/** An index entry holds about 2,700 bytes. */
const KEY_CHARACTERS = 200

/** Equal for two sides that are spelt alike. Accents count: `schon` is not `schön`. */
export function spellingKey(text: string): string {
  const plain = text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim()
  return plain.length <= KEY_CHARACTERS ? plain : [...plain].slice(0, KEY_CHARACTERS).join('')
}

export function checkNote(note: NoteContent, limits: Limits): Refusal | undefined {
  if (textsOf(note).some((text) => text.length > limits.fieldCharacters)) {
    return refuse('field-too-long', { limit: limits.fieldCharacters })
  }
  const hasFront = note.front || note.frontMedia?.length
  const hasBack = note.back || note.backMedia?.length || gapsOf(note).length > 0
  return hasFront && hasBack ? undefined : refuse('note-needs-both-sides')
}

export async function checkNotes({ installation }: Scope, notes: readonly NewNote[]): Promise<Refusal | undefined> {
  return (await mapInSlices(notes, ({ note }) => checkNote(note, installation.limits))).find(Boolean)
}

/** Whether the learner, and a deck that holds `noteCount`, can take this many more notes. */
export async function checkRoom(actor: LearnerScope, noteCount: number, more: number): Promise<Refusal | undefined> {
  const { notesPerDeck, notesPerLearner } = actor.installation.limits
  if (noteCount + more > notesPerDeck) return refuse('deck-full', { limit: notesPerDeck })
  const { owned } = await actor.tx
    .selectFrom('decks')
    .select(sql<number>`coalesce(sum(note_count), 0)`.as('owned'))
    .where('ownerId', '=', actor.learner.id)
    .where('deletedAt', 'is', null)
    .executeTakeFirstOrThrow()
  return owned + more > notesPerLearner ? refuse('too-many-notes', { limit: notesPerLearner }) : undefined
}

/** Does no validation: for callers that have validated, or whose notes ship with the product. */
export async function insertNotes(scope: Scope, deckId: DeckId, notes: readonly NewNote[]): Promise<NoteId[]> {
  const ids: NoteId[] = []
  for (const slice of slicesOf(notes)) {
    const batch = slice.map(({ note, sourceId, reversed = false }) => ({
      source_id: sourceId,
      reversed,
      ...columnsOf(note),
    }))
    const { rows } = await sql<{ id: NoteId }>`
      insert into notes
        (deck_id, front, back, details, gaps, reversed, source_id, front_key, back_key, search_text, created_at)
      select ${deckId}, front, back, details, gaps, reversed, source_id, front_key, back_key, search_text, ${scope.now}
      from json_populate_recordset(null::notes, ${JSON.stringify(batch)})
      returning id`.execute(scope.tx)
    ids.push(...rows.map((row) => row.id))
  }
  await adjustCount(scope, deckId, ids.length)
  return ids
}

/** Does no validation, like `insertNotes`. Ids stay, and so does everyone's progress. */
export async function rewriteNotes({ tx }: Scope, notes: readonly { id: NoteId; note: NoteContent }[]): Promise<void> {
  for (const slice of slicesOf(notes)) {
    const batch = slice.map(({ id, note }) => ({ id, ...columnsOf(note) }))
    await sql`
      update notes set (front, back, details, gaps, front_key, back_key, search_text) =
        (new.front, new.back, new.details, new.gaps, new.front_key, new.back_key, new.search_text)
      from json_populate_recordset(null::notes, ${JSON.stringify(batch)}) as new
      where notes.id = new.id`.execute(tx)
  }
}

export async function editNote(
  actor: LearnerScope,
  id: NoteId,
  changes: Partial<NoteContent>,
): Promise<Note | Refusal> {
  const note = await loadNote(actor, id)
  if (isRefusal(note)) return note
  const deck = await loadOwnDeck(actor, note.deckId)
  if (isRefusal(deck)) return deck
  const edited = { ...contentOf(note), ...changes }
  const faulty = checkNote(edited, actor.installation.limits)
  if (faulty) return faulty
  await rewriteNotes(actor, [{ id, note: edited }])
  return loadNote(actor, id)
}

/** Deletes those of the notes that are the learner's own, and returns how many that was. */
export async function deleteNotes(actor: LearnerScope, ids: readonly NoteId[]): Promise<number> {
  const { tx, learner, now } = actor
  const deleted = await tx
    .updateTable('notes')
    .set({ deletedAt: now })
    .where(sql<boolean>`id = any(${ids})`)
    .where('deletedAt', 'is', null)
    .where('deckId', 'in', tx.selectFrom('decks').select('id').where('ownerId', '=', learner.id))
    .returning('deckId')
    .execute()
  for (const deckId of new Set(deleted.map((note) => note.deckId))) {
    await adjustCount(actor, deckId, -deleted.filter((note) => note.deckId === deckId).length)
  }
  return deleted.length
}

export async function adjustCount({ tx }: Scope, deckId: DeckId, change: number): Promise<void> {
  await tx
    .updateTable('decks')
    .set((deck) => ({ noteCount: deck('noteCount', '+', change) }))
    .where('id', '=', deckId)
    .execute()
}

function textsOf({ frontMedia, backMedia, ...texts }: NoteContent): string[] {
  return Object.values(texts).flatMap((value) => value ?? [])
}

function columnsOf(note: NoteContent): object {
  const { front, back, ...rest } = note
  return {
    front,
    back,
    details: Object.fromEntries(Object.entries(rest).filter(([, value]) => value?.length)),
    gaps: gapsOf(note),
    front_key: spellingKey(front),
    back_key: spellingKey(back),
    search_text: searchTextOf(note),
  }
}
