import { quantile, share } from '../../../lib/statistics.ts'
import type { LinedPage } from './furniture.ts'
import { findLines, type Line } from './lines.ts'
import type { Page, Rule } from './page.ts'
import { contrastOf } from './profile.ts'

const SPREADS = {
  fewestLines: 6,
  samePoints: 1,
  /** Of a later page's lines, the share that stand level with one on the earlier page. */
  level: 0.9,
  /** Single columns that differ so much in spelling are in two languages. */
  contrast: 0.08,
}

type Spread = [left: LinedPage, right: LinedPage]

/** A spreadsheet too wide for the paper prints all its rows, and then their remaining columns. This joins them again. */
export function withSpreadsJoined(pages: LinedPage[]): LinedPage[] {
  const half = pages.length / 2
  if (!Number.isInteger(half)) return pages
  const spreads = pages.slice(half).map((right, index): Spread => [pages[index] ?? right, right])
  const [lefts = [], rights = []] = [0, 1].map((side) => spreads.flatMap((spread) => spread[side]?.lines ?? []))
  if (rights.length < SPREADS.fewestLines || !spreads.every(isLevel)) return pages

  const columnsOf = (lines: Line[]) =>
    quantile(
      lines.map(({ chunks }) => chunks.length),
      0.7,
    )
  const isOneColumn = columnsOf(lefts) === 1 || columnsOf(rights) === 1
  const differ = contrastOf(lefts, rights) > SPREADS.contrast || columnsOf(lefts) !== columnsOf(rights)
  return differ && (isOneColumn || endsEarly(spreads)) ? spreads.map(joined) : pages
}

function isLevel([left, right]: Spread): boolean {
  const isBeside = (a?: Line, b?: Line) => a && b && Math.abs(a.baseline - b.baseline) < SPREADS.samePoints
  const level = share(right.lines, (line) => left.lines.some((other) => isBeside(line, other)))
  return level >= SPREADS.level && Boolean(isBeside(left.lines.at(-1), right.lines.at(-1)))
}

/** Full pages are level by chance, but not two that stop at the same place halfway down. */
function endsEarly(spreads: Spread[]): boolean {
  return spreads.some(([{ page, lines }]) => (lines.at(-1)?.baseline ?? 0) < 0.8 * page.height)
}

function joined([left, right]: Spread): LinedPage {
  const shift = left.page.width
  const wordsOf = ({ lines }: LinedPage, by: number) =>
    lines.flatMap(({ words }) =>
      words.map(({ drawn: _, ...word }) => ({ ...word, left: word.left + by, right: word.right + by })),
    )
  const across = (rule: Rule) => ({ ...rule, from: rule.from + shift, to: rule.to + shift })
  const page: Page = {
    width: shift + right.page.width,
    height: left.page.height,
    words: [...wordsOf(left, 0), ...wordsOf(right, shift)],
    across: [...left.page.across.map((rule) => ({ ...rule, to: rule.to + shift })), ...right.page.across.map(across)],
    down: [...left.page.down, ...right.page.down.map((rule) => ({ ...rule, at: rule.at + shift }))],
  }
  return { page, lines: findLines(page.words, page.down) }
}
