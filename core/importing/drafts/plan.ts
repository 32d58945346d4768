import { isDeepStrictEqual } from 'node:util'
import type { NoteId } from '../../../db/ids.ts'
import type { Deck } from '../../decks/decks.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { mapInSlices } from '../../slices.ts'
import type { Draft } from './draft.ts'
import { findDuplicates, type KnownNote } from './duplicates.ts'
import { mergeNotes, updateNote } from './merge-notes.ts'
import { allRows, type DraftRow } from './rows.ts'

export interface NoteChange {
  readonly id: NoteId
  readonly before: NoteContent
  readonly after: NoteContent
}

/** What saving would do. */
export interface Plan {
  readonly fresh: DraftRow[]
  /** The rows that the deck has already, whatever is to become of them. */
  readonly duplicates: Map<DraftRow, KnownNote>
  readonly changes: NoteChange[]
}

export async function planSave(actor: LearnerScope, draft: Draft, deck: Deck | undefined): Promise<Plan> {
  const rows = await allRows(actor, draft, 'kept')
  const duplicates = deck ? await findDuplicates(actor, deck.id, rows) : new Map<DraftRow, KnownNote>()
  if (draft.duplicates === 'keep') return { fresh: rows, duplicates, changes: [] }
  const fresh = rows.filter((row) => !duplicates.has(row))
  if (draft.duplicates === 'skip') return { fresh, duplicates, changes: [] }
  const resolve = draft.duplicates === 'merge' ? mergeNotes : updateNote
  const changes = await mapInSlices(duplicates, ([row, { id, note: before }]) => {
    const after = resolve(before, row.note)
    return isDeepStrictEqual(before, after) ? [] : { id, before, after }
  })
  return { fresh, duplicates, changes: changes.flat() }
}
