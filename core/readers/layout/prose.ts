import { median, runsOf, share, sum } from '../../../lib/statistics.ts'
import type { Entry } from './flow/entry.ts'
import type { FlowLine } from './flow/flow.ts'
import { textOf } from './passage.ts'
import { type RowKind, rowKind } from './row-kind.ts'
import type { PlacedRow } from './table/grids.ts'

const PROSE = {
  /** In characters. A wrapped line in a narrow column may be shorter. */
  longLine: 35,
  /** Of all characters: a document with more running text than this is prose, whatever else it holds. */
  running: 0.25,
  /** So is one with a little running text whose rows are mostly no cards, as in a program's manual. */
  littleRunning: 0.1,
  /** In characters: a line or two of instructions are no prose, however short the list. */
  instructions: 120,
  /** So many characters under a line of their own may be a section under its heading. */
  sectionLength: 450,
  /** Amid prose a list has this many rows, none further from the next than this many lines. */
  shortestList: 6,
  widestGap: 2,
  /** The share of a list's rows that are cards. */
  cards: 0.8,
  /** Among many accidents a few look like lists, so lists must hold this share of the rows that are no prose, */
  listed: 0.6,
  /** unless one is a lesson's vocabulary: this many rows, with this many characters at most in a usual one. */
  lessonRows: 25,
  lessonRowLength: 50,
}

const MEANT = { rows: 8, cardsScattered: 0.9, cardsTogether: 0.5 }

interface Findings {
  tables: PlacedRow[][]
  entries: Entry[]
}

/** A table's row or an entry of running text. */
interface Found {
  source: PlacedRow | Entry
  at: number
  end: number
  length: number
  kind: RowKind
}

const isLong = ({ passage, mayContinue }: FlowLine) => passage.text.length > PROSE.longLine * (mayContinue ? 0.6 : 1)
const isCard = ({ kind }: Found) => kind === 'card'
const isApart = (row: Found, previous: Found) => Math.abs(row.at - previous.end) > PROSE.widestGap
const lengthOf = (lines: FlowLine[]) => sum(lines.map(({ passage }) => passage.text.length))

export function isProse(lines: FlowLine[]): boolean {
  return share(lines, isLong) >= PROSE.running
}

/** Any essay or manual has a few dashes, bold words and aligned lines. Amid prose, only real lists are kept. */
export function withoutChanceFindings(tables: PlacedRow[][], readings: Entry[][], lines: FlowLine[]): Findings {
  const entries = readings.flat().sort((a, b) => (a.lines[0]?.at ?? 0) - (b.lines[0]?.at ?? 0))
  const groups = [...tables.map((rows) => rows.map(foundInTable)), ...readings.map((own) => own.map(foundInText))]
  const found = groups.flat()
  const taken = new Set(entries.flatMap((entry) => entry.lines))
  const unread = lines.filter((line) => !taken.has(line))
  const real = standsAmidProse(found, unread) ? realLists(groups) : withoutIntroduction(groups)
  const kept = new Set(real.map(({ source }) => source))
  return {
    tables: tables.filter((rows) => rows.some((row) => kept.has(row))),
    entries: entries.filter((entry) => kept.has(entry)),
  }
}

function standsAmidProse(found: Found[], unread: FlowLine[]): boolean {
  const lengthIn = (rows: Found[]) => sum(rows.map(({ length }) => length))
  const running = lengthOf(unread.filter(isLong)) + lengthIn(found.filter(({ kind }) => kind === 'prose'))
  const total = lengthOf(unread) + lengthIn(found)
  const most = share(found, isCard) < 0.5 ? PROSE.littleRunning : PROSE.running
  return running > Math.max(PROSE.instructions, most * total)
}

function foundInTable(row: PlacedRow): Found {
  const cells = row.cells.map((cell) => textOf(cell))
  return { source: row, at: row.at, end: row.end, length: cells.join(' ').length, kind: rowKind(cells) }
}

function foundInText(entry: Entry): Found {
  const { lines, note } = entry
  const isSection = note.back.length > PROSE.sectionLength && lengthOf(lines.slice(0, 1)) <= note.front.length + 1
  return {
    source: entry,
    at: lines[0]?.at ?? 0,
    end: (lines.at(-1)?.at ?? 0) + 1,
    length: Object.values(note).join(' ').length,
    kind: isSection && !/[?？]$/.test(note.front) ? 'scrap' : rowKind([note.front, note.back]),
  }
}

/** A reading may cut a few rows from the prose that introduces a long list. */
function withoutIntroduction(groups: Found[][]): Found[] {
  const most = Math.max(...groups.map((rows) => rows.length))
  const isFewAndCut = (rows: Found[]) =>
    rows.length < Math.min(PROSE.shortestList, most / 2) && rows.some(({ kind }) => kind === 'prose')
  return groups.filter((rows) => !isFewAndCut(rows)).flat()
}

/** The rows that are worth keeping amid prose. Each group is one table, or one reading of the text. */
function realLists(groups: Found[][]): Found[] {
  const lists = groups.flatMap(listsIn)
  const candidates = groups.flat().filter(({ kind }) => kind !== 'prose')
  if (areNoAccident(candidates)) return candidates
  if (lists.flat().length >= PROSE.listed * candidates.length) return lists.flat()
  return lists.some(isLesson) ? lists.flat() : []
}

/** Many rows are meant if nearly all are cards, however scattered, or if half are and they stand together. */
function areNoAccident(rows: Found[]): boolean {
  const least = runsOf(rows, isApart).length === 1 ? MEANT.cardsTogether : MEANT.cardsScattered
  return rows.length >= MEANT.rows && share(rows, isCard) >= least
}

function isLesson(list: Found[]): boolean {
  return list.length >= PROSE.lessonRows && median(list.map(({ length }) => length)) <= PROSE.lessonRowLength
}

/** Runs of cards. An odd row between two cards stays in its list. */
function listsIn(found: Found[]): Found[][] {
  const isCardAt = (index: number) => found[index]?.kind === 'card'
  const rows = found.filter((row, index) => isCard(row) || (isCardAt(index - 1) && isCardAt(index + 1)))
  return runsOf(rows, isApart).filter((run) => run.length >= PROSE.shortestList && share(run, isCard) >= PROSE.cards)
}
