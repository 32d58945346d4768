import { best, groupBy, mean, neighbours, quantile, type Run, runsOf, share, sum } from '../../../lib/statistics.ts'
import type { Contents, Entry, Strategy } from './entry.ts'
import { withoutNumbers } from './flow/dividers.ts'
import type { LinedPage } from './furniture.ts'
import { type Line, lineOf, lookOf } from './lines.ts'
import { textOf } from './passage.ts'
import { likenessOf } from './profile.ts'

const SHEETS = {
  /** Cards are for cutting out, so a page has few words, in rows this many ems apart. */
  mostWords: 700,
  rowGap: 2.6,
  /** A card's front has at most so many lines. */
  mostLines: 8,
  shortSide: 5,
  /** A note's type is under this share of its side's. Captions say at most this share of different things. */
  caption: { size: 0.85, distinct: 0.8 },
  /** By how much fronts must resemble the backs in their own places, as related words do, to be paired so. */
  likenessMargin: 0.08,
  evidence: { likeliest: 1.2, other: 0.6 },
}

/** The lines of each card, row by row. */
type Grid = Line[][][]

/** Cards for double-sided printing: a grid of fronts, then a page with their backs, which are mirrored or not. */
export const SHEET_STRATEGIES: Strategy[] = [true, false].map((isMirrored) => ({
  name: isMirrored ? 'double-sided' : 'double-sided-unmirrored',
  read: (contents) => readSheets(contents, isMirrored),
}))

function readSheets({ pages, lines }: Contents, isMirrored: boolean): Entry[] {
  const grids = pages.length < 2 ? [] : pages.map(cardsIn)
  const shapeOf = (grid: Grid) => grid.map((row) => row.length).join()
  const isSheet = ([front, back]: [Grid, Grid]) =>
    front.flat().length > 2 &&
    shapeOf(front) === shapeOf(back) &&
    front.flat().every((card) => card.length <= SHEETS.mostLines)
  // A cover puts the sheets out of step.
  const pairings = [0, 1].map((skip) =>
    neighbours(grids).filter((sheet, index) => index % 2 === skip && isSheet(sheet)),
  )
  const sheets = best(pairings, (own) => own.length) ?? []
  if (!sheets.some(([front]) => front.some((row) => row.length > 1))) return []

  const fronts = sheets.flatMap(([front]) => front.flat())
  const inPlace = sheets.flatMap(([, back]) => back.flat())
  const mirrored = sheets.flatMap(([, back]) => back.flatMap((row) => row.toReversed()))
  const likeness = (backs: Line[][]) => mean(fronts.map((front, index) => likenessOf(front, backs[index] ?? [])))
  const isInPlace = sheets.some(endsInPlace) || likeness(inPlace) > likeness(mirrored) + SHEETS.likenessMargin
  // Cards to fold fill a grid too, but then a page's columns differ more than its pages do.
  const column = (side: 0 | 1, at: number) => sheets.flatMap((sheet) => sheet[side].flatMap((row) => row[at] ?? []))
  const [a, b, c, d] = [column(0, 0), column(0, 1), column(1, 0), column(1, 1)]
  const capitals = (cards: Line[][]) => share(cards, (card) => /^\p{Lu}/u.test(textOf(card)))
  const areSides =
    Math.abs(capitals(fronts) - capitals(inPlace)) > 0.6 ||
    likenessOf(a, b) + likenessOf(c, d) >= likenessOf(a, c) + likenessOf(b, d)
  const evidence = isMirrored === isInPlace || !areSides ? SHEETS.evidence.other : SHEETS.evidence.likeliest
  const lineOfWord = new Map(lines.flatMap((own) => own.line.words.map((word) => [word, own] as const)))
  return fronts.flatMap((front, index): Entry[] => {
    // A back may repeat its front.
    const back = (isMirrored ? mirrored : inPlace)[index] ?? []
    const cells = [front, back.filter((line) => back.length === 1 || textOf([line]) !== textOf(front))]
    const own = cells.flat().flatMap(({ words }) => lineOfWord.get(words[0]) ?? [])
    const [[term, notes], [meaning, more]] = cells.map(withNotesApart) as [[Line[], Line[]], [Line[], Line[]]]
    const remark = [notes, more]
      .map((rest) => textOf(rest))
      .filter(Boolean)
      .join('\n')
    const sides: Entry['sides'] = [term.flatMap(({ words }) => words), meaning.flatMap(({ words }) => words)]
    const note = { front: textOf(term), back: textOf(meaning), ...(remark && { remark }) }
    // Captions are part of no card, and not left over either.
    return own.length > 0
      ? [{ note, lines: own, sides, evidence, row: { lines: cells, cells: [], columns: [] }, hasCaptions: true }]
      : []
  })
}

/** What stands in another type over or under a short side is a note on it. */
function withNotesApart(card: Line[]): [side: Line[], notes: Line[]] {
  const largest = Math.max(...card.map(({ size }) => size))
  const look = lookOf(card.flatMap(({ size, words }) => (size > SHEETS.caption.size * largest ? words : [])))
  const isMain = ({ words }: Line) => words.some((word) => word.look === look)
  const side =
    card.length > SHEETS.shortSide ? card : card.slice(card.findIndex(isMain), card.findLastIndex(isMain) + 1)
  return [side, card.filter((line) => !side.includes(line))]
}

/** Backs are mirrored to print behind their fronts, unless a short last row starts at the left on both pages. */
function endsInPlace(sheet: [Grid, Grid]): boolean {
  return sheet.every((grid) => {
    const [full = [], short = []] = [grid[0], grid.at(-1)]
    return short.length < full.length && (short[0]?.[0]?.left ?? 0) < (full[0]?.[0]?.right ?? 0)
  })
}

/** Numbers, lessons and parts of speech stand in the corners, and so may a header above the grid. */
function withoutCaptions(chunks: Line[]): Line[] {
  const byLook = [...groupBy(chunks, ({ words }) => lookOf(words)).values()]
  const largest = Math.max(...byLook.map((own) => (own.length > 2 ? (own[0]?.size ?? 0) : 0)))
  const areCaptions = (own: Line[]) => {
    const texts = own.map((line) => withoutNumbers(textOf([line])))
    const isSmall = (own[0]?.size ?? 0) < largest - 0.5
    return (
      (isSmall && new Set(texts).size <= SHEETS.caption.distinct * own.length) ||
      share(texts, (text) => /^\W*0\W*$/.test(text)) === 1
    )
  }
  const captions = new Set(byLook.filter(areCaptions).flat())
  return chunks.filter((chunk) => !captions.has(chunk))
}

/** Cutting lines part the rows where there are any, since a full card comes near its neighbour. */
function cardsIn({ page, lines }: LinedPage): Grid {
  if (page.words.length > SHEETS.mostWords) return []
  const levels = [...groupBy(page.across, ({ at }) => Math.round(at))]
  const cuts = levels.flatMap(([at, own]) => (sum(own.map(({ from, to }) => to - from)) > 0.7 * page.width ? at : []))
  const isHeader = ({ baseline }: Line) => baseline < Math.min(...cuts) && Math.min(...cuts) < 0.1 * page.height
  const chunks = withoutCaptions(
    lines.flatMap((line) => (isHeader(line) ? [] : line.chunks.map((chunk) => lineOf(chunk)))),
  )
  const size = quantile(
    chunks.map((line) => line.size),
    0.75,
  )
  const isApart = (line: Line, above: Line) =>
    cuts.length > 1
      ? cuts.some((at) => at > above.baseline && at < line.baseline)
      : line.baseline - above.baseline > SHEETS.rowGap * size
  return runsOf(
    chunks.toSorted((a, b) => a.baseline - b.baseline),
    isApart,
  ).map((row) => {
    // A note in a corner of its card may stand clear of the term.
    const largest = Math.max(...row.map((line) => line.size))
    const isClear = (part: Line, _: Line, card: Run<Line>) =>
      card.every(({ right }) => part.left > right) &&
      (part.size > SHEETS.caption.size * largest || row.every(({ baseline }) => baseline > part.baseline - part.size))
    const cards = runsOf(
      row.sort((a, b) => a.left - b.left),
      isClear,
    )
    return cards.map((card) =>
      card.toSorted((a, b) =>
        Math.abs(a.baseline - b.baseline) < size / 2 ? a.left - b.left : a.baseline - b.baseline,
      ),
    )
  })
}
