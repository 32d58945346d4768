import { best, neighbours, type Run, runsOf, share, sum } from '../../../lib/statistics.ts'
import { type Line, lineOf, spanOf } from './lines.ts'
import type { Rule, Word } from './page.ts'
import { commonRulings } from './vertical-rulings.ts'

/** A stretch of lines, `from` up to but not including `to`, through which an empty channel runs at `x`. */
export interface Channel {
  x: number
  from: number
  to: number
  score: number
}

/** What each line says for or against a channel. A lone stretch across it is often just a heading. */
const VOTES = { gap: 1, tight: 0.2, beside: 0.6, aside: 0.02, spans: -0.45, crosses: -1.4 }
const GUTTERS = { alignedPoints: 0.15, minorColumn: 0.25, against: 0.3 }

type Relation = keyof typeof VOTES

/** For every place where a line has a wide gap, the stretch of lines that best supports a channel there. */
export function findChannels(lines: Line[]): Channel[] {
  return candidates(lines).map((x) => {
    let strongest: Channel = { x, from: 0, to: 0, score: 0 }
    let [from, score] = [0, 0]
    for (const [index, relation] of relations(lines, x).entries()) {
      score += VOTES[relation]
      if (score < 0) [from, score] = [index + 1, 0]
      else if (score > strongest.score) strongest = { x, from, to: index + 1, score }
    }
    return strongest
  })
}

/** The places that part columns all the way down these lines, from left to right. */
export function findGutters(lines: Line[], down: Rule[]): number[] {
  const holding = candidates(lines)
    .map((x) => {
      const votes = relations(lines, x).map((relation) => VOTES[relation])
      return {
        x,
        favour: sum(votes.filter((vote) => vote > VOTES.aside)),
        against: -sum(votes.filter((vote) => vote < 0)),
      }
    })
    .filter(({ favour, against }) => favour >= 1 && against <= GUTTERS.against * favour + 0.5 * Math.min(favour - 1, 3))
  const spans = lines.flatMap((line) => line.chunks.map(spanOf))
  const strongestFirst = holding.sort((a, b) => b.favour - 2 * b.against - (a.favour - 2 * a.against))
  const gutters: number[] = []
  for (const x of [...commonRulings(lines, down), ...strongestFirst.map(({ x }) => x)]) {
    const enclosesText = (other: number) =>
      spans.some(({ left, right }) => left >= Math.min(x, other) && right <= Math.max(x, other) + 1)
    if (gutters.every(enclosesText)) gutters.push(x)
  }
  return withoutEmptyGutters(
    lines,
    gutters.sort((a, b) => a - b),
    down,
  )
}

/** Cuts a line at the gutters. A stretch of text that runs over one stays whole, in the column where it starts. */
export function cutLine(line: Line, gutters: number[]): (Line | undefined)[] {
  const cells: Word[][] = [[], ...gutters.map(() => [])]
  const tight =
    (gutters.length === 1 && line.chunks.length === 2) || gutters.some((x) => relationOf(line, x) === 'spans')
      ? []
      : gutters
  for (const chunk of line.chunks) {
    for (const piece of runsOf(chunk, (word, previous) => tight.some((x) => startsAt(word, previous, x)))) {
      const start = piece[0].left + Math.min(piece[0].size, piece[0].right - piece[0].left) / 2
      cells[gutters.filter((x) => x < start).length]?.push(...piece)
    }
  }
  return cells.map(
    ([first, ...rest]) => first && (rest.length + 1 === line.words.length ? line : partOf(line, [first, ...rest])),
  )
}

export function runsOver(line: Line, x: number): boolean {
  const relation = relationOf(line, x)
  return relation === 'spans' || relation === 'crosses'
}

function partOf(line: Line, words: Run<Word>): Line {
  const starts = new Set(line.chunks.map((chunk) => chunk[0]))
  return { ...lineOf(words), chunks: runsOf(words, (word) => starts.has(word)) }
}

/** A gutter is put just before a column's left edge, so that a word which starts there is known to be aligned. */
const CLEARANCE = 0.5

function candidates(lines: Line[]): number[] {
  const spans = lines.flatMap((line) => line.chunks.map(spanOf))
  const firstEnd = Math.min(...spans.map((span) => span.right))
  const starts = spans.map((span) => span.left - CLEARANCE).filter((x) => x > firstEnd)
  return runsOf(
    starts.sort((a, b) => a - b),
    (x, _, run) => x - run[0] > CLEARANCE,
  ).map((run) => run[0])
}

/** A term that fills its column may end a mere space before the next one, which still starts in its place. */
function startsAt(word: Word, previous: Word, x: number): boolean {
  return (
    !(word.bold && previous.bold) &&
    previous.right <= x + CLEARANCE &&
    Math.abs(word.left - x - CLEARANCE) < GUTTERS.alignedPoints
  )
}

function relationOf(line: Line, x: number): Relation {
  if (line.right <= x || line.left >= x) return 'aside'
  const chunk = line.chunks.findLast(([first]) => first.left < x)
  if (!chunk || spanOf(chunk).right <= x) return 'gap'
  if (chunk.some((word, index) => index > 0 && startsAt(word, chunk[index - 1] ?? word, x))) return 'tight'
  return line.chunks.length === 1 ? 'spans' : 'crosses'
}

/** Cells that are centred in height, and columns that flow, stand beside each other without sharing a baseline. */
function relations(lines: Line[], x: number): Relation[] {
  return lines.map((line, index) => {
    const relation = relationOf(line, x)
    const above = lines[index - 1]
    if (relation !== 'aside' || !above || line.baseline - above.baseline > line.size) return relation
    return (above.right <= x && line.left >= x) || (above.left >= x && line.right <= x) ? 'beside' : relation
  })
}

/**
 * Drops the gutters between columns that never have text side by side: those of a centred heading over a left-aligned
 * column, and those of meanings that were typed at different tab stops.
 */
function withoutEmptyGutters(lines: Line[], gutters: number[], down: Rule[]): number[] {
  const rows = lines.map((line) => cutLine(line, gutters))
  const emptiness = (index: number) => {
    const [left = [], right = []] = [index, index + 1].map((column) => rows.flatMap((row) => row[column] ?? []))
    const standsBeside = (cell: Line) => right.some((other) => Math.abs(other.baseline - cell.baseline) < cell.size)
    if (left.some(standsBeside) || down.some((rule) => parts(rule, left, right))) return 0

    const [fewer, more] = left.length < right.length ? [left, right] : [right, left]
    const ratio = fewer.length / Math.max(1, more.length)
    const isStacked = neighbours(fewer).filter(([a, b]) => b.baseline - a.baseline < 2.5 * b.size).length > 1
    const followsTerm = (column: number) =>
      share(
        rows.filter((row) => row[column]),
        (row) => row.slice(0, index).some(Boolean),
      ) > 0.8
    return [index, index + 1].every(followsTerm) || (!isStacked && ratio <= GUTTERS.minorColumn) ? 2 - ratio : 0
  }
  const stray = best([...gutters.keys()], emptiness)
  if (stray === undefined || emptiness(stray) === 0) return gutters
  return withoutEmptyGutters(lines, gutters.toSpliced(stray, 1), down)
}

function parts({ at, from, to }: Rule, left: Line[], right: Line[]): boolean {
  const isAlong = (cell: Line) => from < cell.baseline && cell.baseline < to
  return (
    left.some(isAlong) &&
    right.some(isAlong) &&
    left.every((cell) => cell.left < at) &&
    right.every((cell) => cell.right > at)
  )
}
