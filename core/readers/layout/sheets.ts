import { mean, median, neighbours, type Run, runsOf } from '../../../lib/statistics.ts'
import type { NoteRow } from '../reading.ts'
import type { LinedPage } from './furniture.ts'
import { type Line, lineOf } from './lines.ts'
import { textOf } from './passage.ts'
import { overlap, spellingOf } from './profile.ts'

const SHEETS = {
  /** Cards are for cutting out, so a page has few words, in rows this many ems apart. */
  mostWords: 400,
  rowGap: 2.6,
  /** On one card. */
  mostLines: 8,
  /** By how much the cards of one side are spelt more like each other than like those of the other. */
  spellingMargin: 0.1,
  /** By how much fronts must resemble the backs in their own places, as related words do, to be paired so. */
  likenessMargin: 0.08,
}

/** The lines of each card, row by row. */
type Side = Line[][][]

/** Reads cards for double-sided printing: a grid of fronts, then a page with their backs. */
export function readSheets(pages: LinedPage[]): NoteRow[] | undefined {
  if (pages.length % 2 > 0 || pages.some(({ page }) => page.words.length > SHEETS.mostWords)) return undefined
  const sides = pages.map(({ lines }) => cardsIn(lines))
  const sheets = neighbours(sides).filter((_, index) => index % 2 === 0)
  const shapeOf = (side: Side) => side.map((row) => row.length).join()
  const [first = []] = sides
  if (
    first.length < 2 ||
    first.slice(0, -1).some((row) => row.length < 2) ||
    first.flat().some((card) => card.length > SHEETS.mostLines)
  )
    return undefined
  if (sheets.some(([front, back]) => shapeOf(front) !== shapeOf(back)) || !differInKind(sheets)) return undefined

  const fronts = sheets.flatMap(([front]) => front.flat())
  const inPlace = sheets.flatMap(([, back]) => back.flat())
  const mirrored = sheets.flatMap(([, back]) => back.flatMap((row) => row.toReversed()))
  const likeness = (backs: Line[][]) =>
    mean(fronts.map((front, index) => overlap(spellingOf(front), spellingOf(backs[index] ?? []))))
  const isInPlace = sheets.some(endsInPlace) || likeness(inPlace) > likeness(mirrored) + SHEETS.likenessMargin
  const backs = isInPlace ? inPlace : mirrored
  return fronts.map((front, index) => ({ note: { front: textOf(front), back: textOf(backs[index] ?? []) } }))
}

/** Backs are mirrored to print behind their fronts, unless a short last row starts at the left on both pages. */
function endsInPlace(sheet: [Side, Side]): boolean {
  return sheet.every((side) => {
    const [full = [], short = []] = [side[0], side.at(-1)]
    return short.length < full.length && (short[0]?.[0]?.left ?? 0) < (full[0]?.[0]?.right ?? 0)
  })
}

function cardsIn(lines: Line[]): Side {
  const size = median(lines.map((line) => line.size))
  return runsOf(lines, (line, above) => line.baseline - above.baseline > SHEETS.rowGap * size).map((row) => {
    const parts = row.flatMap((line) => line.chunks.map((chunk) => lineOf(chunk))).sort((a, b) => a.left - b.left)
    const isClear = (part: Line, _: Line, card: Run<Line>) => card.every(({ right }) => part.left > right)
    return runsOf(parts, isClear).map((card) => card.toSorted((a, b) => a.baseline - b.baseline))
  })
}

/** Cards to fold, or with both sides on one face, also fill a grid, but then one page is spelt like the next. */
function differInKind(sheets: [Side, Side][]): boolean {
  const spelling = (side: 0 | 1, phase: number) =>
    spellingOf(sheets.flatMap((sheet) => sheet[side].flatMap((row) => row.filter((_, at) => at % 2 === phase))).flat())
  const [a, b, c, d] = [spelling(0, 0), spelling(0, 1), spelling(1, 0), spelling(1, 1)]
  return overlap(a, b) + overlap(c, d) > overlap(a, c) + overlap(b, d) + SHEETS.spellingMargin
}
