import { sparingFormulas } from '../../decks/rich/formulas.ts'
import { isKnownHeader } from '../columns/find-header.ts'
import type { Grid } from '../columns/read-grid.ts'
import type { Document } from './document.ts'
import { withoutMarkup } from './layouts/delimited.ts'
import { withoutEmphasis } from './outline.ts'

const isRule = (line = '') => /^[\s|:+-]+$/.test(line) && line.includes('|') && line.includes('-')

function cellsOf(line: string): string[] {
  const cells = line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
  const unescaped = (cell: string) =>
    sparingFormulas(cell.replaceAll('\\|', '|'), (words) => words.replace(/\\([*_])/g, '$1'))
  return cells.map((cell) => unescaped(withoutMarkup(withoutEmphasis(cell.trim()))))
}

/** Markdown has no table without a header, so people put their first pair there: that one is not capitalised. */
function tableOf([first = [], ...rest]: string[][], tags: string[]): Grid {
  const rows = [first, ...rest].map((cells) => ({ cells, tags }))
  const isHeader = isKnownHeader(first) || first.every((cell) => !/^\p{Ll}/u.test(cell))
  return isHeader ? { rows, header: first } : { rows }
}

export function takeMarkdownTables(text: string): Document {
  if (!text.includes('|')) return { tables: [], text }
  const lines = text.split('\n')
  const tables: Grid[] = []
  const rest: string[] = []
  let tags: string[] = []
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const section = /^#{2,6} (.+)/.exec(line)?.[1]
    if (section) tags = [withoutEmphasis(section.trim())]
    if (line.includes('|') && isRule(lines[at + 1])) {
      const start = at
      while (lines[at + 1]?.includes('|')) at++
      tables.push(
        tableOf(
          lines
            .slice(start, at + 1)
            .filter((row) => !isRule(row))
            .map(cellsOf),
          tags,
        ),
      )
      rest.push('')
    } else rest.push(line)
  }
  return { tables, text: rest.join('\n') }
}
