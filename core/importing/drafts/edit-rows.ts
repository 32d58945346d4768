import { sql } from 'kysely'
import type { NoteContent } from '../../decks/note-content.ts'
import { checkNote } from '../../decks/write-notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { NOT_FOUND, type Refusal } from '../../refusal.ts'
import { type Draft, updateDraft } from './draft.ts'
import { combine } from './merge-notes.ts'
import type { Range } from './ranges.ts'
import { type DraftRow, rewriteRows, rowAfter } from './rows.ts'

/** Also brings back a row that was left out. An edited row no longer follows the columns, and is no longer in doubt. */
export async function editRow(
  actor: LearnerScope,
  draft: Draft,
  row: DraftRow,
  changes: Partial<NoteContent>,
): Promise<Refusal | undefined> {
  const note = { ...row.note, ...changes }
  const faulty = checkNote(note, actor.installation.limits)
  const edits = { was: { front: row.note.front, back: row.note.back }, ...row.edits }
  if (!faulty) await rewriteRows(actor, draft, [{ id: row.id, number: row.number, note, edits }])
  return faulty
}

export async function dropRow(actor: LearnerScope, draft: Draft, row: DraftRow): Promise<void> {
  if (!row.leftOut) await rewriteRows(actor, draft, [{ ...row, leftOut: 'dropped' }])
}

/** For an entry that the reader cut in two. `nextId` is the row that the learner saw as the next. */
export async function mergeWithNext(
  actor: LearnerScope,
  draft: Draft,
  row: DraftRow,
  nextId: number,
): Promise<Refusal | undefined> {
  const next = await rowAfter(actor, draft, row)
  if (row.leftOut || next?.id !== nextId) return NOT_FOUND
  const joined = combine(row.note, next.note, (first, second) => `${first} ${second}`)
  const faulty = await editRow(actor, draft, row, joined)
  if (!faulty) await rewriteRows(actor, draft, [{ ...next, leftOut: 'merged' }])
  return faulty
}

/** Returns the number of rows dropped. */
export async function dropRanges(actor: LearnerScope, draft: Draft, ranges: readonly Range[]): Promise<number> {
  const { numUpdatedRows } = await within(actor, draft, ranges).set({ leftOut: 'dropped' }).executeTakeFirstOrThrow()
  return Number(numUpdatedRows)
}

export async function tagRanges(
  actor: LearnerScope,
  draft: Draft,
  ranges: readonly Range[],
  tag: string,
): Promise<number> {
  const tagged = (column: 'note' | 'edits') => sql`jsonb_set(coalesce(${sql.ref(column)}, '{}'), '{tags}',
    (coalesce(${sql.ref(column)} -> 'tags', '[]') - ${tag}::text) || to_jsonb(${tag}::text))`
  const { numUpdatedRows } = await within(actor, draft, ranges)
    .set({ note: tagged('note'), edits: tagged('edits') })
    .executeTakeFirstOrThrow()
  return Number(numUpdatedRows)
}

export async function setSwapped(actor: LearnerScope, draft: Draft, swapped: boolean): Promise<void> {
  if (swapped === draft.swapped) return
  await updateDraft(actor, draft, { swapped, frontLanguage: draft.backLanguage, backLanguage: draft.frontLanguage })
}

function within({ tx }: LearnerScope, draft: Draft, ranges: readonly Range[]) {
  return tx
    .updateTable('draftRows')
    .where('draftId', '=', draft.id)
    .where('leftOut', 'is', null)
    .where((where) => where.or(ranges.map(([from, to]) => where.between('number', from, to))))
}
