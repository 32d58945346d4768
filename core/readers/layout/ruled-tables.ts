import { groupBy } from '../../../lib/statistics.ts'
import { type Block, findBlocks } from './blocks.ts'
import type { LinedPage } from './furniture.ts'
import { findLines } from './lines.ts'
import type { Page, Rule, Word } from './page.ts'

interface Box {
  left: number
  right: number
  top: number
  bottom: number
}

/** In points. A table has rules above, between and below at least two rows. */
const GRID = { reach: 3, fewestAcross: 3, mostRules: 300 }

/**
 * Divides a page into its ruled tables and the rest, where something stands beside a table: a caption, a note in the
 * margin or another table. Otherwise it gives nothing.
 */
export function blocksByRuledTables({ page, lines }: LinedPage): Block[] | undefined {
  const boxes = ruledBoxes(page)
  const isLevel = (box: Box, { baseline }: Word) => baseline > box.top && baseline < box.bottom
  const boxOf = (word: Word) =>
    boxes.find((box) => isLevel(box, word) && word.left > box.left - GRID.reach && word.left < box.right)
  const words = lines.flatMap((line) => line.words)
  if (!words.some((word) => boxes.some((box) => isLevel(box, word) && box !== boxOf(word)))) return undefined
  const blocks = [...groupBy(words, boxOf)].flatMap(([box, own]) => {
    const frame = { page, left: box?.left ?? 0, right: box?.right ?? page.width }
    const found = findLines(own, page.down)
    return box ? findBlocks(found, frame, 1) : [{ frame, lines: found, gutters: [] }]
  })
  return blocks.sort((a, b) => (a.lines[0]?.baseline ?? 0) - (b.lines[0]?.baseline ?? 0))
}

/** Around each set of rules that a ruling line between two columns ties together. The larger come first. */
function ruledBoxes({ across, down }: Page): Box[] {
  if (across.length + down.length > GRID.mostRules) return []
  const boxes = down.flatMap((ruling): Box | [] => {
    const crossed = across.filter((rule) => passesThrough(rule, ruling))
    if (crossed.length < GRID.fewestAcross) return []
    const [left, right] = [Math.min(...crossed.map(({ from }) => from)), Math.max(...crossed.map(({ to }) => to))]
    return { left, right, top: ruling.from, bottom: ruling.to }
  })
  const holds = (outer: Box, { left, right, top, bottom }: Box) =>
    Math.max(outer.left - left, outer.top - top, right - outer.right, bottom - outer.bottom) < GRID.reach
  return boxes
    .sort((a, b) => b.bottom - b.top - (a.bottom - a.top))
    .filter((box, at) => !boxes.slice(0, at).some((outer) => holds(outer, box)))
}

function passesThrough(rule: Rule, { at, from, to }: Rule): boolean {
  return (
    rule.from < at - GRID.reach && rule.to > at + GRID.reach && rule.at > from - GRID.reach && rule.at < to + GRID.reach
  )
}
