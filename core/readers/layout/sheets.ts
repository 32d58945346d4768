import { best, groupBy, mean, median, neighbours, type Run, runsOf, sum } from '../../../lib/statistics.ts'
import type { Contents, Entry, Strategy } from './entry.ts'
import type { LinedPage } from './furniture.ts'
import { type Line, lineOf } from './lines.ts'
import { textOf } from './passage.ts'
import { likenessOf } from './profile.ts'

const SHEETS = {
  /** Cards are for cutting out, so a page has few words, in rows this many ems apart. */
  mostWords: 700,
  rowGap: 2.6,
  /** A card's front has at most so many lines. */
  mostLines: 8,
  /** By how much fronts must resemble the backs in their own places, as related words do, to be paired so. */
  likenessMargin: 0.08,
  evidence: { likeliest: 0.95, other: 0.5 },
}

/** The lines of each card, row by row. */
type Side = Line[][][]

/** Cards for double-sided printing: a grid of fronts, then a page with their backs, which are mirrored or not. */
export const SHEET_STRATEGIES: Strategy[] = [true, false].map((isMirrored) => ({
  name: isMirrored ? 'double-sided' : 'double-sided-unmirrored',
  read: (contents) => readSheets(contents, isMirrored),
}))

function readSheets({ pages, lines }: Contents, isMirrored: boolean): Entry[] {
  if (pages.length < 2) return []
  const sides = pages.map(cardsIn)
  const shapeOf = (side: Side) => side.map((row) => row.length).join()
  const isSheet = ([front, back]: [Side, Side]) =>
    front.flat().length > 2 &&
    shapeOf(front) === shapeOf(back) &&
    front.flat().every((card) => card.length <= SHEETS.mostLines)
  // A cover puts the sheets out of step.
  const pairings = [0, 1].map((skip) =>
    neighbours(sides).filter((sheet, index) => index % 2 === skip && isSheet(sheet)),
  )
  const sheets = best(pairings, (own) => own.length) ?? []
  if (!sheets.some(([front]) => front.some((row) => row.length > 1))) return []

  const fronts = sheets.flatMap(([front]) => front.flat())
  const inPlace = sheets.flatMap(([, back]) => back.flat())
  const mirrored = sheets.flatMap(([, back]) => back.flatMap((row) => row.toReversed()))
  const likeness = (backs: Line[][]) => mean(fronts.map((front, index) => likenessOf(front, backs[index] ?? [])))
  const isInPlace = sheets.some(endsInPlace) || likeness(inPlace) > likeness(mirrored) + SHEETS.likenessMargin
  const evidence = isMirrored === isInPlace ? SHEETS.evidence.other : SHEETS.evidence.likeliest
  const lineOfWord = new Map(lines.flatMap((own) => own.line.words.map((word) => [word, own] as const)))
  return fronts.flatMap((front, index): Entry[] => {
    const back = (isMirrored ? mirrored : inPlace)[index] ?? []
    const own = [...front, ...back].flatMap(({ words }) => lineOfWord.get(words[0]) ?? [])
    const sides: Entry['sides'] = [front.flatMap(({ words }) => words), back.flatMap(({ words }) => words)]
    const row = { lines: [front, back], cells: [], columns: [] }
    return own.length > 0
      ? [{ note: { front: textOf(front), back: textOf(back) }, lines: own, sides, evidence, row }]
      : []
  })
}

/** Backs are mirrored to print behind their fronts, unless a short last row starts at the left on both pages. */
function endsInPlace(sheet: [Side, Side]): boolean {
  return sheet.every((side) => {
    const [full = [], short = []] = [side[0], side.at(-1)]
    return short.length < full.length && (short[0]?.[0]?.left ?? 0) < (full[0]?.[0]?.right ?? 0)
  })
}

/** Cutting lines part the rows where there are any, since a full card comes near its neighbour. */
function cardsIn({ page, lines }: LinedPage): Side {
  if (page.words.length > SHEETS.mostWords) return []
  const size = median(lines.map((line) => line.size))
  const levels = [...groupBy(page.across, ({ at }) => Math.round(at))]
  const cuts = levels.filter(([, own]) => sum(own.map(({ from, to }) => to - from)) > 0.7 * page.width)
  const isApart = (line: Line, above: Line) =>
    cuts.length > 1
      ? cuts.some(([at]) => at > above.baseline && at < line.baseline)
      : line.baseline - above.baseline > SHEETS.rowGap * size
  return runsOf(lines, isApart).map((row) => {
    const parts = row.flatMap((line) => line.chunks.map((chunk) => lineOf(chunk))).sort((a, b) => a.left - b.left)
    const isClear = (part: Line, _: Line, card: Run<Line>) => card.every(({ right }) => part.left > right)
    return runsOf(parts, isClear).map((card) => card.toSorted((a, b) => a.baseline - b.baseline))
  })
}
