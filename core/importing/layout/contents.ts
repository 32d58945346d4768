import { type Block, findBlocks } from './blocks.ts'
import type { PlacedLine } from './flow/flow.ts'
import { findFurniture } from './furniture.ts'
import { findLines, type Line, lineOf } from './lines.ts'
import type { Page, Word } from './page.ts'
import { textOf } from './passage.ts'
import { runsOf, share } from './statistics.ts'
import { joinPieces, type Piece, type PlacedRow } from './table/grids.ts'
import { findRows, type TableRow } from './table/rows.ts'

/** A document's text, sorted by kind. Rows and lines are numbered together in reading order. */
export interface Contents {
  tables: PlacedRow[][]
  lines: PlacedLine[]
  furniture: string[]
}

/** A table with fewer rows than this, in a document with far more text, is a form or an accident of spacing. */
const SMALL_TABLE = { rows: 3, timesMoreText: 3 }
const LEADER = /^[.·…_]+$/

export function findContents(pages: Page[]): Contents {
  const lined = pages.map((page) => ({
    page,
    height: page.height,
    lines: findLines(withoutLeaders(page.words), page.down),
  }))
  const furniture = findFurniture(lined)
  const blocks = lined.flatMap(({ page, lines }) =>
    findBlocks(
      lines.filter((line) => !furniture.has(line)),
      { page, left: 0, right: page.width },
    ),
  )

  let at = 0
  const lines: PlacedLine[] = []
  const pieces: Piece[] = []
  const asText = new Map<PlacedRow, PlacedLine[]>()
  for (const block of blocks) {
    const piece: Piece = { block, rows: [] }
    for (const cells of rowsOf(block)) {
      const own = linesOf(cells).map((line) => ({ at: at++, line, frame: block.frame }))
      if (cells.filter((cell) => cell.length > 0).length > 1) {
        const row = { at: own[0]?.at ?? at, end: at, cells }
        piece.rows.push(row)
        asText.set(row, own)
      } else if (!finishesRow(cells, piece, pieces.at(-1), own[0]?.at)) lines.push(...own)
    }
    if (piece.rows.length > 0) pieces.push(piece)
  }

  const joined = joinPieces(pieces)
  const isSmall = (rows: PlacedRow[]) =>
    rows.length < SMALL_TABLE.rows && at > SMALL_TABLE.timesMoreText * rows.length + 2
  const demoted = joined.filter(isSmall).flatMap((rows) => rows.flatMap((row) => asText.get(row) ?? []))
  return {
    tables: joined.filter((rows) => !isSmall(rows)),
    lines: [...lines, ...demoted].sort((a, b) => a.at - b.at),
    furniture: [...furniture].map((line) => textOf([line])),
  }
}

/** The dots that lead the eye from a term to its meaning are a gap. */
function withoutLeaders(words: Word[]): Word[] {
  const trimmed = words.flatMap((word) => {
    const match = /[.·]{5,}|…{2,}\.*/.exec(word.text)
    if (!match || LEADER.test(word.text)) return [word]
    const [before, after] = [word.text.slice(0, match.index), word.text.slice(match.index + match[0].length)]
    // Dots are about half as wide as letters.
    const letter =
      (word.right - word.left) / (before.length + after.length + match[0].length * (match[0].includes('…') ? 2 : 0.55))
    return [
      { ...word, text: before, right: word.left + before.length * letter },
      { ...word, text: after, left: word.right - after.length * letter },
    ].filter(({ text }) => text)
  })
  return runsOf(trimmed, (word, previous) => !LEADER.test(word.text) || !LEADER.test(previous.text))
    .filter(
      (run) =>
        !LEADER.test(run[0].text) ||
        run.map((word) => word.text.replaceAll('…', '...')).join('').length < 5 ||
        run[0].text.includes('_'),
    )
    .flat()
}

/** Numbers beside one column of text make a numbered list, not a table. */
function rowsOf(block: Block): TableRow[] {
  const rows = block.gutters.length > 0 ? findRows(block) : []
  const columns = [0, ...block.gutters].map((_, column) => rows.flatMap((cells) => cells[column] ?? []))
  const worded = columns.filter((lines) => share(lines, (line) => /\p{L}/u.test(textOf([line]))) > 0.3)
  const isPaired = worded.length === 1 && share(worded.flat(), (line) => /\s[-–—=]\s|:\s/.test(textOf([line]))) > 0.4
  return rows.length > 0 &&
    !isPaired &&
    columns[0] &&
    !columns[0].every((line) => /^[^\p{L}\p{N}]$/u.test(textOf([line])) && worded.length < 2)
    ? rows
    : block.lines.map((line) => [[line]])
}

function linesOf(cells: TableRow): Line[] {
  const parts = cells.flat()
  if (cells.filter((cell) => cell.length > 0).length < 2) return parts
  return runsOf(
    parts.toSorted((a, b) => a.baseline - b.baseline),
    (line, above) => line.baseline - above.baseline > line.size / 2,
  ).map((level) => {
    const [first = level[0].words[0], ...rest] = level.sort((a, b) => a.left - b.left).flatMap((line) => line.words)
    return lineOf([first, ...rest])
  })
}

/** A row that a page break cut in two: its rest opens the next page, under the cell that it belongs to. */
function finishesRow(cells: TableRow, piece: Piece, earlier: Piece | undefined, at: number | undefined): boolean {
  const row = earlier?.rows.at(-1)
  const lines = cells.flat()
  const [first] = lines
  if (!row || !first || piece.rows.length > 0 || row.end !== at || earlier?.block.frame === piece.block.frame)
    return false
  const cell = row.cells.find(
    (own, column) =>
      column > 0 &&
      own.some((line) => Math.abs(line.left - first.left) < 1 && line.words.at(-1)?.look === first.words[0].look),
  )
  cell?.push(...lines)
  if (cell) row.end += lines.length
  return cell !== undefined
}
