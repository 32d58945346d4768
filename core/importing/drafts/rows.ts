import { sql } from 'kysely'
import type { LearnerScope } from '../../learners/learner.ts'
import { loadPage, type Page } from '../../paging.ts'
import type { Example, NoteRow, SkipReason } from '../../readers/reading.ts'
import { NOT_FOUND, type NotFound } from '../../refusal.ts'
import { loadInSlices, mapInSlices, slicesOf } from '../../slices.ts'
import type { Draft } from './draft.ts'
import { swapSides } from './sides.ts'

export type LeftOut = SkipReason | 'dropped' | 'merged' | 'replaced'

export interface Edits {
  /** The sides as the reader gave them, where the learner has reworded the row. */
  was?: Example
  tags?: string[]
}

/** A line that the reader skipped is a row too, with its text on the front. */
export interface NewRow extends NoteRow {
  leftOut?: LeftOut
  edits?: Edits
}

export interface DraftRow extends NewRow {
  /** Never given to another row, so an old button cannot reach the wrong one. */
  readonly id: number
  readonly number: number
}

export type RowList = 'kept' | 'left-out'

export interface RowCounts {
  readonly kept: number
  readonly doubtful: number
  readonly leftOut: number
  readonly edited: number
  readonly reviews: number
}

const COLUMNS = [
  'id',
  'number',
  'note',
  'cells',
  'doubt',
  'sourceId',
  'reversed',
  'history',
  'suspended',
  'leftOut',
  'edits',
] as const

function rowsOf({ tx }: LearnerScope, draft: Draft, list?: RowList) {
  return tx
    .selectFrom('draftRows')
    .select(COLUMNS)
    .where('draftId', '=', draft.id)
    .$if(list !== undefined, (query) => query.where('leftOut', list === 'kept' ? 'is' : 'is not', null))
}

async function load(draft: Draft, query: ReturnType<typeof rowsOf>): Promise<DraftRow[]> {
  return (await query.execute()).map((stored) => toRow(draft, stored))
}

function toRow(draft: Draft, stored: object): DraftRow {
  const row = Object.fromEntries(Object.entries(stored).filter(([, value]) => value !== null))
  return turned(draft, row as unknown as DraftRow)
}

function turned<Turned extends NewRow>({ swapped }: Draft, row: Turned): Turned {
  return swapped ? swapSides(row) : row
}

export function allRows(actor: LearnerScope, draft: Draft, list?: RowList): Promise<DraftRow[]> {
  return loadInSlices(actor, rowsOf(actor, draft, list).orderBy('number'), (stored) => toRow(draft, stored))
}

/** The rows that the learner has reworded, tagged or left out. */
export function touchedRows(actor: LearnerScope, draft: Draft): Promise<DraftRow[]> {
  const isTouched = sql<boolean>`(edits is not null or left_out in ('dropped', 'merged', 'replaced'))`
  return loadInSlices(actor, rowsOf(actor, draft).where(isTouched).orderBy('number'), (stored) => toRow(draft, stored))
}

export async function loadRow(actor: LearnerScope, draft: Draft, id: number): Promise<DraftRow | NotFound> {
  return (await load(draft, rowsOf(actor, draft).where('id', '=', id)))[0] ?? NOT_FOUND
}

export async function rowAfter(actor: LearnerScope, draft: Draft, { number }: DraftRow): Promise<DraftRow | undefined> {
  return (await load(draft, rowsOf(actor, draft, 'kept').where('number', '>', number).orderBy('number').limit(1)))[0]
}

/** Doubtful rows come first among the kept, and likely cards first among the left out. */
export async function pageOfRows(
  actor: LearnerScope,
  draft: Draft,
  list: RowList,
  wanted: { index: number; size: number },
): Promise<Page<DraftRow>> {
  const { kept, leftOut } = await countRows(actor, draft)
  const comesLast = list === 'kept' ? sql`doubt is null` : sql`left_out in ('heading', 'page-furniture', 'duplicate')`
  return loadPage({ ...wanted, total: list === 'kept' ? kept : leftOut }, (offset, limit) =>
    load(draft, rowsOf(actor, draft, list).orderBy(comesLast).orderBy('number').offset(offset).limit(limit)),
  )
}

export function countRows({ tx }: LearnerScope, draft: Draft): Promise<RowCounts> {
  return tx
    .selectFrom('draftRows')
    .select([
      sql<number>`count(*) filter (where left_out is null)`.as('kept'),
      sql<number>`count(doubt) filter (where left_out is null)`.as('doubtful'),
      sql<number>`count(left_out)`.as('leftOut'),
      sql<number>`count(edits -> 'was') filter (where left_out is null)`.as('edited'),
      sql<number>`coalesce(sum(json_array_length(history)) filter (where left_out is null), 0)`.as('reviews'),
    ])
    .where('draftId', '=', draft.id)
    .executeTakeFirstOrThrow()
}

export async function hasRows({ tx }: LearnerScope, draft: Draft): Promise<boolean> {
  return !!(await tx.selectFrom('draftRows').select('id').where('draftId', '=', draft.id).limit(1).executeTakeFirst())
}

/** Puts these in place of all that the draft had, numbered from 1. */
export async function setRows(actor: LearnerScope, draft: Draft, rows: readonly NewRow[]): Promise<void> {
  await actor.tx.deleteFrom('draftRows').where('draftId', '=', draft.id).execute()
  const numbered = await mapInSlices(rows.entries(), ([at, row]) => ({ ...row, number: at + 1 }))
  for (const batch of batchesOf(draft, numbered)) {
    await sql`
      insert into draft_rows
        (draft_id, number, note, cells, doubt, source_id, reversed, history, suspended, left_out, edits)
      select ${draft.id}, number, note, cells, doubt, source_id, reversed, history, suspended, left_out, edits
      from json_populate_recordset(null::draft_rows, ${batch})`.execute(actor.tx)
  }
}

export async function rewriteRows(actor: LearnerScope, draft: Draft, rows: readonly DraftRow[]): Promise<void> {
  for (const batch of batchesOf(draft, rows)) {
    await sql`
      update draft_rows set (note, cells, doubt, left_out, edits) = (new.note, new.cells, new.doubt, new.left_out, new.edits)
      from json_populate_recordset(null::draft_rows, ${batch}) as new
      where draft_rows.id = new.id and draft_rows.draft_id = ${draft.id}`.execute(actor.tx)
  }
}

function* batchesOf(draft: Draft, rows: readonly NewRow[]): Generator<string> {
  for (const slice of slicesOf(rows)) {
    const batch = slice.map((row) => {
      const { sourceId, leftOut, reversed = false, ...rest } = turned(draft, row)
      return { reversed, source_id: sourceId, left_out: leftOut, ...rest }
    })
    yield JSON.stringify(batch)
  }
}
