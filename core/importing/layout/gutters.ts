import { type Line, lineOf, spanOf } from './lines.ts'
import type { Rule, Word } from './page.ts'
import { best, type Run, runsOf, sum } from './statistics.ts'

/** A stretch of lines, `from` up to but not including `to`, through which an empty channel runs at `x`. */
export interface Channel {
  x: number
  from: number
  to: number
  score: number
}

/** What each line says for or against a channel. A lone stretch across it is often just a heading. */
const VOTES = { gap: 1, tight: 0.2, beside: 0.6, aside: 0.02, spans: -0.45, crosses: -1.4 }
const GUTTERS = { alignedEms: 0.06, minorColumn: 0.25, against: 0.3 }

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
  const gutters: number[] = []
  for (const { x } of holding.sort((a, b) => b.favour - 2 * b.against - (a.favour - 2 * a.against))) {
    const enclosesText = (other: number) =>
      spans.some(({ left, right }) => left >= Math.min(x, other) && right <= Math.max(x, other) + 1)
    if (gutters.every(enclosesText)) gutters.push(x)
  }
  return withoutStrays(
    lines,
    gutters.sort((a, b) => a - b),
    down,
  )
}

/** Cuts a line at the gutters. A stretch of text that runs over one stays whole, in the column where it starts. */
export function cutLine(line: Line, gutters: number[]): (Line | undefined)[] {
  const cells: Word[][] = [[], ...gutters.map(() => [])]
  for (const chunk of line.chunks) {
    for (const piece of runsOf(chunk, (word, previous) => gutters.some((x) => startsAt(word, previous, x)))) {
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

function startsAt(word: Word, previous: Word, x: number): boolean {
  return (
    previous.right <= x + CLEARANCE &&
    Math.abs(word.left - x - CLEARANCE) < CLEARANCE + GUTTERS.alignedEms * word.size &&
    !previous.spaceAfter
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

/** A centred heading over a left-aligned column looks like a column of its own, but never has text beside it. */
function withoutStrays(lines: Line[], gutters: number[], down: Rule[]): number[] {
  const rows = lines.map((line) => cutLine(line, gutters))
  const minority = (index: number) => {
    const [left, right] = [index, index + 1].map((column) => rows.flatMap((row) => row[column] ?? []))
    if (!left || !right) return Infinity
    const isWall = (rule: Rule) =>
      [left, right].every((side) => side.some((cell) => rule.from < cell.baseline && cell.baseline < rule.to)) &&
      left.every((cell) => cell.left < rule.at) &&
      right.every((cell) => cell.right > rule.at)
    if (rows.some((row) => row[index] && row[index + 1]) || down.some(isWall)) return Infinity
    return Math.min(left.length, right.length) / Math.max(left.length, right.length, 1)
  }
  const weakest = best([...gutters.keys()], (index) => -minority(index))
  if (weakest === undefined || minority(weakest) > GUTTERS.minorColumn) return gutters
  return withoutStrays(lines, gutters.toSpliced(weakest, 1), down)
}
