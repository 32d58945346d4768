import { sql, type UpdateObject } from 'kysely'
import type { NoteId } from '../../db/ids.ts'
import type { Tables } from '../../db/tables.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal } from '../refusal.ts'
import type { NoteContent } from './note-content.ts'
import { contentOf, loadNote, type Note, readableNotes } from './notes.ts'
import { checkNote, editNote } from './write-notes.ts'

export type Marks = Omit<UpdateObject<Tables, 'marks'>, 'learnerId' | 'noteId'>

/** Applies to those of the notes that the learner may read, and is seen by nobody else. */
export async function setMarks(actor: LearnerScope, ids: readonly NoteId[], marks: Marks): Promise<void> {
  const { tx, learner } = actor
  const readable = readableNotes(actor)
    .select(['enrollments.learnerId', 'notes.id'])
    .where(sql<boolean>`notes.id = any(${ids})`)
  await tx
    .insertInto('marks')
    .columns(['learnerId', 'noteId'])
    .expression(readable)
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  await tx
    .updateTable('marks')
    .set(marks)
    .where('learnerId', '=', learner.id)
    .where(sql<boolean>`note_id = any(${ids})`)
    .execute()
}

/** Edits the learner's own note. Of someone else's, the two sides are kept as the learner's own wording. */
export async function rewordNote(
  actor: LearnerScope,
  id: NoteId,
  changes: Partial<NoteContent>,
): Promise<Note | Refusal> {
  const edited = await editNote(actor, id, changes)
  if (!isRefusal(edited) || edited.refused !== 'not-your-deck') return edited
  const note = await loadNote(actor, id)
  if (isRefusal(note)) return note
  const { front = note.front, back = note.back } = changes
  const faulty = checkNote({ ...contentOf(note), front, back }, actor.installation.limits)
  if (faulty) return faulty
  // A side that was left as it was goes on getting the author's corrections.
  const own = { ...(front !== note.front && { front }), ...(back !== note.back && { back }) }
  if (Object.keys(own).length > 0) await setMarks(actor, [id], own)
  return { ...note, front, back }
}

export async function hasOwnWording({ tx, learner }: LearnerScope, noteId: NoteId): Promise<boolean> {
  const mark = await tx
    .selectFrom('marks')
    .select('noteId')
    .where((where) => where.and({ learnerId: learner.id, noteId }))
    .where(sql`coalesce(front, back)`, 'is not', null)
    .executeTakeFirst()
  return mark !== undefined
}
