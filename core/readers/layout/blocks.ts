import { best, last, neighbours, runsOf } from '../../../lib/statistics.ts'
import { type Channel, cutLine, findChannels, findGutters, runsOver } from './gutters.ts'
import { findLines, type Line } from './lines.ts'
import type { Page } from './page.ts'
import { splitAtRulings } from './vertical-rulings.ts'

/** The page, or one of the panels that stand side by side on it. */
export interface Frame {
  page: Page
  left: number
  right: number
  /** From 0 at the left. */
  panel?: number
}

/** Lines that belong together. With gutters they are a table; without, running text. */
export interface Block {
  frame: Frame
  lines: Line[]
  gutters: number[]
}

/** A channel's strength is in lines of support. A title or a heading stands so far apart. */
const BLOCKS = { weakestChannel: 1, rivalChannel: 2.5, titleEms: 2.2, alignedRows: 3, unevenPanels: 0.13 }

/** Divides a page into blocks, in reading order. Its tables are cut into so many `panels`, which are read in turn. */
export function findBlocks(lines: Line[], frame: Frame, panels: number): Block[] {
  if (lines.length === 0) return []
  const tables = splitAtRulings(lines, frame.page.down).flatMap(byAlignment)
  if (tables.length > 1) return tables.flatMap((own) => findBlocks(own, frame, panels))
  const channels = findChannels(lines)
  const strongest = best(channels, (channel) => channel.score)
  if (!strongest || strongest.score < BLOCKS.weakestChannel) return [{ frame, lines, gutters: [] }]
  if (isRagged(lines, frame)) return [{ frame, lines, gutters: [] }]
  if (strongest.to - strongest.from < lines.length) return around(strongest, lines, frame, panels)

  const gutters = findGutters(lines, frame.page.down)
  const cuts = panelCuts(gutters, panels, frame)
  if (cuts.length > 0) return panelsOf(lines, cuts, frame)
  const rival = best(
    channels.filter((channel) => isAnotherTable(channel, lines, gutters)),
    (channel) => channel.score,
  )
  return rival ? around(rival, lines, frame, panels) : [{ frame, lines, gutters }]
}

/** The gutters that give each panel as many columns, or else those nearest to an even division of the page. */
function panelCuts(gutters: number[], panels: number, { page }: Frame): number[] {
  const columns = (gutters.length + 1) / panels
  if (Number.isInteger(columns)) return gutters.filter((_, at) => (at + 1) % Math.max(1, columns) === 0)
  const left = Math.min(...page.words.map((word) => word.left))
  const width = Math.max(page.width - left, ...page.words.map((word) => word.right)) - left
  const places = Array.from({ length: panels - 1 }, (_, at) => left + ((at + 1) * width) / panels)
  const cuts = places.flatMap((place) => {
    const nearest = best(gutters, (x) => -Math.abs(x - place))
    return nearest !== undefined && Math.abs(nearest - place) < (2 * BLOCKS.unevenPanels * width) / panels
      ? nearest
      : []
  })
  return [...new Set(cuts)]
}

/** Three fields typed with spaces between them line up here and there, but are no columns. */
function isRagged(lines: Line[], { page }: Frame): boolean {
  const rows = lines.filter((line) => line.chunks.length === 3)
  return rows.length >= Math.max(5, 0.85 * lines.length) && findGutters(rows, page.down).length < 2
}

function around({ from, to }: Channel, lines: Line[], frame: Frame, panels: number): Block[] {
  return [lines.slice(0, from), lines.slice(from, to), lines.slice(to)].flatMap((part) =>
    findBlocks(part, frame, panels),
  )
}

/** Parts lines at the heading between two tables whose columns start at other places. */
function byAlignment(lines: Line[]): Line[][] {
  const hasStartsOf = (line: Line, other: Line) =>
    other.chunks.every(([word]) => line.chunks.some(([own]) => Math.abs(own.left - word.left) < 1))
  const solids = runsOf(lines, (line, above) => !hasStartsOf(line, above) || !hasStartsOf(above, line)).filter(
    (run) => run.length >= BLOCKS.alignedRows && run[0].chunks.length > 1,
  )
  const headings = neighbours(solids).flatMap(([above, [below]]) => {
    if (hasStartsOf(above[0], below) || hasStartsOf(below, above[0])) return []
    const between = lines.slice(lines.indexOf(last(above)), lines.indexOf(below))
    const standsApart = ([over, line]: [Line, Line]) => line.baseline - over.baseline > BLOCKS.titleEms * over.size
    return neighbours(between).find((pair) => pair[1].chunks.length === 1 && standsApart(pair))?.[1] ?? []
  })
  return runsOf(lines, (line) => headings.includes(line))
}

/** Two tables, one above the other, may share a gutter by chance and differ in the rest. */
function isAnotherTable({ x, from, to, score }: Channel, lines: Line[], gutters: number[]): boolean {
  if (score < BLOCKS.rivalChannel || to - from === lines.length) return false
  const own = lines.slice(from, to)
  const column = gutters.filter((gutter) => gutter < x).length
  const parted = own.filter((line) => {
    const cell = cutLine(line, gutters)[column]
    return cell && cell.left < x && cell.right > x && !runsOver(cell, x)
  })
  return parted.length >= Math.max(BLOCKS.rivalChannel, 0.5 * own.length)
}

/** A line that spans the panels ends them, and they start afresh below it. */
function panelsOf(lines: Line[], cuts: number[], frame: Frame): Block[] {
  const [top, next] = lines
  const title = top && next && next.baseline - top.baseline > BLOCKS.titleEms * next.size ? top : undefined
  const spans = (line: Line) => line.chunks.length === 1 && (line === title || cuts.some((x) => runsOver(line, x)))
  const frames = [frame.left, ...cuts].map((left, index) => ({
    ...frame,
    left,
    right: cuts[index] ?? frame.right,
    panel: index,
  }))
  return runsOf(lines, (line, previous) => spans(line) !== spans(previous)).flatMap((band) => {
    if (spans(band[0])) return [{ frame, lines: band, gutters: [] }]
    const rows = band.map((line) => cutLine(line, cuts))
    return frames.flatMap((panel, index) => {
      const words = rows.flatMap((row) => row[index]?.words ?? [])
      const isWhole = words.length === band.flatMap((line) => line.words).length
      return isWhole
        ? [{ frame: panel, lines: band, gutters: [] }]
        : findBlocks(findLines(words, frame.page.down), panel, 1)
    })
  })
}
