import { best, runsOf } from '../../../lib/statistics.ts'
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
const BLOCKS = { weakestChannel: 1, titleEms: 2.2, unevenPanels: 0.13 }

/** Divides a page into blocks, in reading order. Its tables are cut into so many `panels`, which are read in turn. */
export function findBlocks(lines: Line[], frame: Frame, panels: number): Block[] {
  if (lines.length === 0) return []
  const tables = splitAtRulings(lines, frame.page.down)
  if (tables.length > 1) return tables.flatMap((own) => findBlocks(own, frame, panels))
  const strongest = best(findChannels(lines), (channel) => channel.score)
  if (!strongest || strongest.score < BLOCKS.weakestChannel) return [{ frame, lines, gutters: [] }]
  if (strongest.to - strongest.from < lines.length) return around(strongest, lines, frame, panels)

  const gutters = findGutters(lines, frame.page.down)
  const cuts = panelCuts(gutters, panels, frame)
  return cuts.length > 0 ? panelsOf(lines, cuts, frame) : [{ frame, lines, gutters }]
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

function around({ from, to }: Channel, lines: Line[], frame: Frame, panels: number): Block[] {
  return [lines.slice(0, from), lines.slice(from, to), lines.slice(to)].flatMap((part) =>
    findBlocks(part, frame, panels),
  )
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
