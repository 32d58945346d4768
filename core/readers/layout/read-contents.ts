import type { NoteRow, ReadResult, Skipped } from '../reading.ts'
import type { Contents } from './contents.ts'
import type { Entry } from './flow/entry.ts'
import { describeFlow } from './flow/flow.ts'
import { readFlow } from './flow/read-flow.ts'
import { doubtAbout } from './legibility.ts'
import { textOf } from './passage.ts'
import { isProse, withoutChanceFindings } from './prose.ts'
import { isReference } from './row-kind.ts'
import { findSections } from './sections.ts'
import { readSlides, withoutTemplate } from './slides.ts'
import { readTable } from './table/read-table.ts'

/** A split with less evidence than this is shown to the learner first. */
const SURE_SPLIT = 0.55

/** Makes notes of a document's tables and running text. */
export function readContents(contents: Contents, pageCount: number): ReadResult {
  const flow = describeFlow(contents.lines)
  const said = withoutTemplate(flow)
  const asText = readFlow(said, contents.tables.length > 0)
  const slides = contents.tables.flat().length < pageCount / 2 ? readSlides(said, asText.flat()) : []
  const readings = slides.length > 0 ? [slides] : asText
  const { tables, entries } = withoutChanceFindings(contents.tables, readings, flow)
  const strayRows = contents.tables.filter((rows) => !tables.includes(rows)).flat()

  const taken = new Set(entries.flatMap((entry) => entry.lines))
  const body = [...tables.flat().flatMap((row) => row.cells.flat()), ...[...taken].map(({ line }) => line)]
  const firstAt = Math.min(tables[0]?.[0]?.at ?? Infinity, entries[0]?.lines[0]?.at ?? Infinity)
  const { title, tagsAt, skipped } = findSections(
    flow.filter((line) => !taken.has(line)),
    body.flatMap((line) => line.words),
    firstAt,
  )

  const grids = tables.map((rows) => ({ at: rows[0]?.at ?? 0, ...readTable(rows, tagsAt) }))
  const singles = entries.map((entry) => ({ at: entry.lines[0]?.at ?? 0, rows: [rowOf(entry, tagsAt)] }))
  const rows = [...grids, ...singles].sort((a, b) => a.at - b.at).flatMap((part) => part.rows)
  const allByChance = contents.tables.length + readings.length > 0 && tables.length + entries.length === 0
  if (rows.length === 0) return { ok: false, refusal: { code: allByChance || isProse(flow) ? 'prose' : 'no-cards' } }
  if (isReference(rows.map(({ note }) => note))) return { ok: false, refusal: { code: 'no-cards' } }

  // The learner can say which column is which only where all rows have the same ones.
  const columns = grids.length === 1 && entries.length === 0 ? grids[0]?.columns : undefined
  const reading = {
    ...(title && { title }),
    ...(columns && { columns }),
    rows: columns ? rows : rows.map(({ cells: _, ...row }) => row),
    skipped: [
      ...skipped,
      ...entries.flatMap(({ label }): Skipped[] => (label ? [{ text: label, reason: 'heading' }] : [])),
      ...grids.flatMap((grid) => grid.skipped),
      ...strayRows.map(({ cells }): Skipped => ({ text: textOf(cells.flat()), reason: 'not-a-pair' })),
    ],
  }
  return { ok: true, reading }
}

function rowOf({ note, lines, evidence }: Entry, tagsAt: (at: number) => string[]): NoteRow {
  const tags = tagsAt(lines[0]?.at ?? 0)
  const doubt =
    doubtAbout(lines.flatMap(({ line }) => line.words)) ?? (evidence < SURE_SPLIT ? 'unsure-split' : undefined)
  return { note: tags.length > 0 ? { ...note, tags } : note, ...(doubt && { doubt }) }
}
