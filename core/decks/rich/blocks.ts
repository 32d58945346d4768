import { splitAtFences, splitAtIndentedCode } from './code.ts'
import { type Formula, findFormulas, mapFormulas } from './formulas.ts'
import { fromLatex, STYLE_MARKS } from './latex.ts'

export type Inline = { readonly text: string; readonly style?: 'bold' | 'italic' } | Formula

export type Row = readonly (readonly Inline[])[]

export type Block =
  | { readonly kind: 'line'; readonly inlines: readonly Inline[] }
  | { readonly kind: 'code'; readonly text: string; readonly language?: string }
  | { readonly kind: 'table'; readonly header?: Row; readonly rows: readonly Row[] }

const FORMULA_MARK = '\ufdd5'
const MARK = /([\ufdd2-\ufdd5])/
const TABLE_ROW = /^\|.*\|.*\|$/
const TABLE_RULE = /^\|(?: *:?-+:? *\|)+$/

/** Whether a text may have more than words in it. Most have not, and need no parsing. */
export function mayBeRich(text: string): boolean {
  return /[$\\]|```|\n[ \t|]|\[latex\]/i.test(text)
}

/** A note's text as what it shows. Only formulas, code blocks and tables are notation: all else is as it was typed. */
export function blocksOf(text: string): Block[] {
  return splitAtFences(text.replace(/[\ufdd2-\ufdd5]/g, '\ufffd'))
    .flatMap((stretch) => (stretch.isCode ? [stretch] : splitAtIndentedCode(stretch.text)))
    .flatMap(({ isCode, ...stretch }): Block[] => (isCode ? [{ kind: 'code', ...stretch }] : proseBlocks(stretch.text)))
}

function proseBlocks(source: string): Block[] {
  const text = fromLatex(source)
  const formulas = findFormulas(text)
  // A formula may hold line breaks and bars, so it is out of the way while lines and cells are cut.
  const lines = mapFormulas(text, formulas, () => FORMULA_MARK).split('\n')
  const styles: ('bold' | 'italic')[] = []

  function inlinesOf(line: string): Inline[] {
    return line.split(MARK).flatMap((piece): Inline[] => {
      if (piece === FORMULA_MARK) return formulas.splice(0, 1)
      if (piece === STYLE_MARKS.end) styles.pop()
      else if (MARK.test(piece)) styles.push(piece === STYLE_MARKS.bold ? 'bold' : 'italic')
      else if (piece) return [{ text: piece, style: styles.at(-1) }]
      return []
    })
  }

  const blocks: Block[] = []
  for (let at = 0; at < lines.length; ) {
    const table = tableAt(lines, at)
    if (!table) {
      blocks.push({ kind: 'line', inlines: inlinesOf(lines[at++] ?? '') })
      continue
    }
    const rows = table.cells.map((cells) => cells.map(inlinesOf))
    blocks.push({ kind: 'table', header: table.hasHeader ? rows.shift() : undefined, rows })
    at += table.lineCount
  }
  return blocks
}

/** A Markdown table. Without the rule under a header, its bars must have spaces beside them, which `|x| + |y|` has not. */
export function tableAt(
  lines: readonly string[],
  start: number,
): { cells: string[][]; hasHeader: boolean; lineCount: number } | undefined {
  const hasHeader = TABLE_RULE.test(lines[start + 1] ?? '')
  let end = start
  while (TABLE_ROW.test(lines[end] ?? '') && (hasHeader || /^\| .* \|$/.test(lines[end] ?? ''))) end++
  const cells = lines
    .slice(start, end)
    .filter((_, at) => !hasHeader || at !== 1)
    .map((line) =>
      line
        .slice(1, -1)
        .split(/(?<!\\)\|/)
        .map((cell) => cell.trim().replaceAll('\\|', '|')),
    )
  return cells.length > 1 ? { cells, hasHeader, lineCount: end - start } : undefined
}

/** The notation that `tableAt` reads. */
export function tableText(cells: readonly (readonly string[])[], hasHeader: boolean): string {
  const withoutBars = (cell: string): string =>
    mapFormulas(
      cell,
      findFormulas(cell),
      ({ source }) => source,
      (words) => words.replaceAll('|', '\\|'),
    )
  const lines = cells.map((row) => `| ${row.map(withoutBars).join(' | ')} |`)
  if (hasHeader) lines.splice(1, 0, `|${' --- |'.repeat(cells[0]?.length ?? 0)}`)
  return lines.join('\n')
}
