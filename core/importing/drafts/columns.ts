import { checkNote } from '../../decks/write-notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { noteFromCells } from '../../readers/columns/note-from-cells.ts'
import { doubtFinder } from '../../readers/doubts.ts'
import type { Column, ColumnRole } from '../../readers/reading.ts'
import { mapInSlices } from '../../slices.ts'
import { type Draft, updateDraft } from './draft.ts'
import { guessLanguages } from './languages.ts'
import { allRows, type DraftRow, rewriteRows } from './rows.ts'

const OTHER_SIDE: Partial<Record<ColumnRole, ColumnRole>> = { front: 'back', back: 'front' }

/** As the learner sees them, which is with the sides swapped if the draft's are. */
export function columnsOf({ columns, swapped }: Draft): Column[] {
  return swapped ? columns.map((column) => ({ ...column, role: OTHER_SIDE[column.role] ?? column.role })) : columns
}

/**
 * Rebuilds the rows from their cells, except those that the learner has edited. A column that becomes the front or back
 * swaps roles with the column that had that role.
 */
export async function setColumnRole(actor: LearnerScope, draft: Draft, at: number, role: ColumnRole): Promise<void> {
  const before = columnsOf(draft)
  const former = before[at]?.role
  if (!former || former === role) return
  const columns = before.map((column, index) => {
    if (index === at) return { ...column, role }
    return column.role === role && role in OTHER_SIDE ? { ...column, role: former } : column
  })
  const rows = await mapInSlices(await allRows(actor, draft), (row) => remake(actor, row, before, columns))
  const notes = rows.filter((row) => !row.leftOut).map((row) => row.note)
  const doubtOf = doubtFinder(notes)
  const movesSide = role in OTHER_SIDE || former in OTHER_SIDE
  // `columnsOf` is its own inverse, so it also turns the roles back to how they are stored.
  const stored = columnsOf({ ...draft, columns })
  // The reader's warning no longer applies to the new sides, unless it is about garbled letters.
  const warning = draft.warning?.code === 'unsure-letters' ? draft.warning : null
  await updateDraft(actor, draft, { columns: stored, ...(movesSide && { warning, ...(await guessLanguages(notes)) }) })
  const fromCells = rows.filter((row) => row.cells)
  const remade = await mapInSlices(fromCells, (row) => ({ ...row, doubt: doubtOf(row.note) }))
  await rewriteRows(actor, draft, remade)
}

function remake({ installation }: LearnerScope, row: DraftRow, before: Column[], columns: Column[]): DraftRow {
  if (!row.cells) return row
  const { frontMedia, backMedia, tags = [] } = row.note
  const fromCells = noteFromCells(row.cells, before).tags ?? []
  const made = noteFromCells(row.cells, columns)
  const allTags = new Set([...tags.filter((tag) => !fromCells.includes(tag)), ...(made.tags ?? [])])
  const note = { ...made, frontMedia, backMedia, ...(allTags.size > 0 && { tags: [...allTags] }) }
  if (row.leftOut && row.leftOut !== 'one-side' && row.leftOut !== 'too-long') return { ...row, note }
  const fault = checkNote(note, installation.limits)?.refused
  return { ...row, note, leftOut: fault ? (fault === 'field-too-long' ? 'too-long' : 'one-side') : undefined }
}
