import { commonest, share } from '../../../lib/statistics.ts'
import { optionPlace, readHeading } from './headings.ts'
import { scriptOf } from './script.ts'

const LOOK = { titleRows: 12, bodyRows: 50, fewestBodyRows: 3, bodyRowsForStyle: 12 }

const filled = (cells: string[]) => cells.filter(Boolean)

/** Whether the words alone make this row a header. */
export function isKnownHeader(cells: string[]): boolean {
  const texts = filled(cells)
  const known = texts.flatMap((text) => readHeading(text) ?? [])
  const ideas = new Set(known.map((heading) => heading.idea))
  const options = texts.filter((text) => !readHeading(text) && optionPlace(text) !== undefined)
  if (ideas.size < 2 || known.every(({ role, language }) => role === 'front' && !language)) return false
  // Two short words such as `no, no` or `es, it` are far more often a card than a pair of language codes.
  if (texts.every((text) => /^\p{Ll}{1,2}$/u.test(text))) return texts.includes('en') && !texts.includes('in')
  if (texts.length === 2)
    return (
      known.every((heading) => heading.role !== 'ignored') ||
      /^(#|id|№)$/i.test(texts[0] ?? '') ||
      texts.some((text) => /^(?:picture|image|photo)$/i.test(text))
    )
  return (known.length + options.length) * 2 >= texts.length
}

/** A cell that is of another kind than all below it: a word over numbers, Latin over Cyrillic, capitals over lower case. */
function standsOut(cell: string, below: string[]): boolean {
  if (below.length < LOOK.fewestBodyRows || !/\p{L}/u.test(cell)) return false
  const script = commonest(below.map(scriptOf))
  return script !== scriptOf(cell) && share(below, (text) => scriptOf(text) === script) > 0.95
}

function isStyledApart(cell: string, below: string[]): boolean {
  const styles = [/^\p{Lu}/u, /^\P{Ll}{4,}$/u, /\w_\w/]
  return (
    below.length >= LOOK.fewestBodyRows &&
    styles.some((style) => style.test(cell) && !below.some((text) => style.test(text)))
  )
}

function looksLikeHeader(cells: string[], body: string[][]): boolean {
  const columns = cells.flatMap((cell, at) => (cell ? [{ cell, below: filled(body.map((row) => row[at] ?? '')) }] : []))
  if (columns.some(({ cell }) => cell.length > 40 || /^\d+$|[.?!]$/.test(cell))) return false
  const known = columns.flatMap(({ cell }) => readHeading(cell) ?? [])
  const apart = columns.filter(({ cell, below }) => standsOut(cell, below)).length
  const styled = columns.filter(({ cell, below }) => isStyledApart(cell, below)).length
  const isCapitalised = columns.every(({ cell }) => /^\p{Lu}\p{Ll}+$/u.test(cell))
  // `English, Cebuano` heads a list. `English, Englisch` is in one, but then both are known.
  const namesOneSide = known.length === 1 && isCapitalised && (known[0]?.language || known[0]?.role === 'back')
  if (known.length > 0) return apart > 0 || styled === columns.length || Boolean(namesOneSide)
  if (styled === columns.length && body.length >= LOOK.bodyRowsForStyle) return true
  return apart > 1 || (apart === 1 && (styled > 0 || isCapitalised))
}

/** `English, German, dog, Hund` is no header where the rows below name these languages too. */
function recursBelow(rows: string[][], at: number): boolean {
  const cells = rows[at] ?? []
  const below = rows.slice(at + 1, at + LOOK.bodyRows).filter((row) => row.join() !== cells.join())
  const isWide = filled(cells).length > 2
  const isLanguage = (cell = '') => readHeading(cell)?.language !== undefined
  const recurs = (cell: string, column: number) =>
    share(below, (row) => row[column] === cell || (isWide && isLanguage(cell) && isLanguage(row[column]))) >= 0.6
  return cells.some((cell, column) => cell && recurs(cell, column) && below.length > 0)
}

/** The place of the header among rows that are not empty. Whatever stands above it is a title. */
export function findHeader(rows: string[][]): number | undefined {
  if (rows.length < 2) return undefined
  const top = rows.slice(0, LOOK.titleRows)
  const isTitleFor = (header: string[]) => (row: string[]) =>
    filled(row).length < filled(header).length ||
    (filled(row).length === 2 && /\d|:(\t|$)/.test(filled(row).join('\t')))
  const known = top.findIndex((row, at) => isKnownHeader(row) && top.slice(0, at).every(isTitleFor(row)))
  if (known >= 0) return recursBelow(rows, known) ? undefined : known
  const first = top.findIndex((row) => filled(row).length > 1)
  const body = rows.slice(first + 1, first + LOOK.bodyRows).filter((row) => filled(row).length > 1)
  return looksLikeHeader(top[first] ?? [], body) && !recursBelow(rows, first) ? first : undefined
}
