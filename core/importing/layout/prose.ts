import type { Entry } from './flow/entry.ts'
import type { FlowLine } from './flow/flow.ts'
import { runsOf, share, sum } from './statistics.ts'
import type { PlacedRow } from './table/grids.ts'

const PROSE = {
  /** In characters. A wrapped line in a narrow column may be shorter. */
  longLine: 35,
  /** Of all lines: with more long ones than this left unread, a document is mostly prose. */
  unread: 0.25,
  /** In such a document a list has this many entries, none further from the next than this many lines. */
  shortestList: 6,
  widestGap: 2,
  /** And its lists take up this share of its lines, unless one of them is as long as a lesson's vocabulary. */
  listed: 0.2,
  lessonList: 25,
}

interface Findings {
  tables: PlacedRow[][]
  entries: Entry[]
}

interface Extent {
  at: number
  end: number
}

const isLong = ({ passage, mayContinue }: FlowLine) => passage.text.length > PROSE.longLine * (mayContinue ? 0.6 : 1)

export function isProse(lines: FlowLine[]): boolean {
  return share(lines, isLong) >= PROSE.unread
}

/** Any essay or manual has a few dashes, bold words and aligned lines. Amid prose, only real lists are kept. */
export function withoutChanceFindings(tables: PlacedRow[][], readings: Entry[][], lines: FlowLine[]): Findings {
  const entries = readings.flat().sort((a, b) => extentOf(a).at - extentOf(b).at)
  const tableLists = tables.map((rows) => listsIn(rows, (row) => row))
  const entryLists = readings.flatMap((reading) => listsIn(reading, extentOf))
  const listed = new Set(entryLists.flat())

  const lineCount = lines.length + linesIn(tables.flat())
  const explained = new Set([...(readings[0] ?? []), ...listed].flatMap((entry) => entry.lines))
  const unread = lines.filter((line) => !explained.has(line) && isLong(line))
  if (unread.length <= PROSE.unread * lineCount) return { tables, entries }

  const listedLines = linesIn(tableLists.flat(2)) + new Set([...listed].flatMap((entry) => entry.lines)).size
  const hasLongList = [...tableLists.flat(), ...entryLists].some((list) => list.length >= PROSE.lessonList)
  if (!hasLongList && listedLines < PROSE.listed * lineCount) return { tables: [], entries: [] }
  return {
    tables: tables.filter((_, index) => tableLists[index]?.length),
    entries: entries.filter((entry) => listed.has(entry)),
  }
}

function extentOf({ lines }: Entry): Extent {
  return { at: lines[0]?.at ?? 0, end: (lines.at(-1)?.at ?? 0) + 1 }
}

function linesIn(extents: Extent[]): number {
  return sum(extents.map(({ at, end }) => end - at))
}

function listsIn<T>(items: T[], extent: (item: T) => Extent): T[][] {
  const runs = runsOf(items, (item, previous) => extent(item).at - extent(previous).end > PROSE.widestGap)
  return runs.filter((list) => list.length >= PROSE.shortestList)
}
