import { storeMedia } from '../../decks/media-store.ts'
import { spellingKey } from '../../decks/write-notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { NoteRow, Reading } from '../../readers/reading.ts'
import { type Draft, updateDraft } from './draft.ts'
import { withEdits } from './keep-edits.ts'
import { guessLanguages } from './languages.ts'
import { proposeDeck } from './propose-deck.ts'
import { allRows, type DraftRow, type NewRow, setRows, touchedRows } from './rows.ts'

/** Past this many, skipped lines are only counted. */
const MOST_SKIPPED = 5000

/**
 * Opens the draft with these rows in place of any that it had, and with the learner's edits to those. The reading must
 * have been through `tidy`.
 */
export async function fillDraft(actor: LearnerScope, draft: Draft, reading: Reading): Promise<void> {
  const { title, media = [], alternatives = [], sheets = [] } = reading
  const rows = await withEdits(reading.rows, await touchedRows(actor, draft))
  const name = (draft.attempt <= 1 && title) || draft.name
  const known = draft.deckId === null ? await proposeDeck(actor, name, rows) : undefined
  await storeMedia(actor, media)
  await updateDraft(actor, draft, {
    ...opened(reading),
    ...(await guessLanguages(rows.map((row) => row.note))),
    ...(known && { deckId: known, duplicates: 'update' }),
    name,
    alternatives,
    sheets,
  })
  await setRows(actor, draft, [...rows, ...skippedRows(reading)])
}

/** A row with only a picture or a sound on one side cannot be written to CSV. */
export function fitsCsv({ note }: NoteRow): boolean {
  return !(note.frontMedia && !note.front) && !(note.backMedia && !note.back)
}

/**
 * Refills the draft from its edited CSV. What CSV cannot hold (media, history, ids) is carried over to the row with the
 * same front or back. Rows that are no longer in the file are listed as left out.
 */
export async function refillDraft(actor: LearnerScope, draft: Draft, reading: Reading): Promise<void> {
  const before = await allRows(actor, draft)
  const sent = new Set(before.filter((row) => !row.leftOut && fitsCsv(row)))
  const formers = new Map<NoteRow, DraftRow>()
  for (const sides of [['front', 'back'], ['front'], ['back']] as const) {
    const keyOf = ({ note }: NoteRow): string => sides.map((side) => spellingKey(note[side])).join('\n')
    const byKey = new Map([...sent].map((row) => [keyOf(row), row]))
    for (const row of reading.rows) {
      const former = formers.has(row) ? undefined : byKey.get(keyOf(row))
      if (former && sent.delete(former)) formers.set(row, former)
    }
  }
  const carried = new Set(formers.values())
  // The alternative readings and the page picture belong to the original file, so they are cleared.
  const inspection = draft.inspection && { ...draft.inspection, picture: undefined, isDrawn: false }
  await updateDraft(actor, draft, { ...opened(reading), alternatives: [], warning: null, inspection })
  await setRows(actor, draft, [
    ...reading.rows.map((row) => inherit(row, formers.get(row))),
    ...before.filter((row) => !carried.has(row)).map((row) => setAside(row, sent.has(row))),
    ...skippedRows(reading),
  ])
}

function inherit(row: NoteRow, former: DraftRow | undefined): NewRow {
  const was = { front: (former ?? row).note.front, back: (former ?? row).note.back }
  if (!former) return { ...row, edits: { was } }
  const { sourceId, reversed, history, suspended, note, edits } = former
  const isReworded = (['front', 'back', 'example'] as const).some((field) => note[field] !== row.note[field])
  return {
    ...row,
    sourceId,
    reversed,
    history,
    suspended,
    edits: isReworded ? { was, ...edits } : edits,
    note: { ...row.note, frontMedia: note.frontMedia, backMedia: note.backMedia },
  }
}

/** Drops the row's cells, which belong to the columns of the original file. */
function setAside({ cells, ...row }: DraftRow, isReplaced: boolean): NewRow {
  return isReplaced ? { ...row, leftOut: 'replaced' } : row
}

function opened({ columns = [], warning, skipped }: Reading): Partial<Draft> {
  const unlisted = Math.max(0, skipped.length - MOST_SKIPPED)
  return { state: 'open', refusal: null, swapped: false, columns, warning: warning ?? null, unlisted }
}

function skippedRows({ skipped }: Reading): NewRow[] {
  return skipped
    .slice(0, MOST_SKIPPED)
    .map(({ text, reason }) => ({ note: { front: text, back: '' }, leftOut: reason }))
}
