import { distance } from 'fastest-levenshtein'
import { share, sum, tally } from '../../../lib/statistics.ts'
import { spread } from './grid.ts'

const FORM = { mostWords: 5, longest: 80, leastLikeness: 0.5, sampleRows: 100 }
const PROFILE = { cells: 300, characters: 40 }

const wordsOf = (text: string) =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .match(/[\p{L}\p{M}]+/gu) ?? []

function isFormOf(cell: string, term: string): boolean {
  if (cell.length > FORM.longest || term.length > FORM.longest) return false
  // The longest word passes over `to` and articles.
  const word = wordsOf(term.replace(/(?<=.)[(,].*/, '')).reduce((a, b) => (b.length >= a.length ? b : a), '')
  const others = wordsOf(cell.replace(/(?<=.)\(.*/, ''))
  const isAlike = (other: string) =>
    (word.length > 2 && other.length > 2 && (other.startsWith(word) || word.startsWith(other))) ||
    1 - distance(word, other) / Math.max(word.length, other.length) >= FORM.leastLikeness
  return word !== '' && others.length <= FORM.mostWords && others.some(isAlike)
}

/** The share of rows in which the cell is spelt much like the term, as its plural or its past is. */
export function formShare(cells: string[], terms: string[]): number {
  const pairs = cells.flatMap((cell, row) => (cell && terms[row] ? [{ cell, term: terms[row] }] : []))
  return share(spread(pairs, FORM.sampleRows), ({ cell, term }) => isFormOf(cell, term))
}

function letterPairs(cells: string[]): Map<string, number> {
  const pairs = spread(cells.filter(Boolean), PROFILE.cells).flatMap((cell) => {
    const text = ` ${cell.slice(0, PROFILE.characters).toLowerCase()} `.replace(/[^\p{L}\p{M}]+/gu, ' ')
    return Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2))
  })
  return tally(pairs, (pair) => pair)
}

/** How alike two columns are in their pairs of letters, from 0 to 1. Columns in one language are the most alike. */
export function spellingLikeness(some: string[], others: string[]): number {
  const [a, b] = [letterPairs(some), letterPairs(others)]
  const shared = sum([...a].map(([pair, count]) => Math.sqrt(count * (b.get(pair) ?? 0))))
  return shared / Math.sqrt(sum([...a.values()]) * sum([...b.values()])) || 0
}

/** How much more each of two columns is like its own kin than like the other's. About 0 where all share a language. */
export function languageContrast([a, b]: [string[], string[]], [kinOfA, kinOfB]: [string[], string[]]): number {
  const within = spellingLikeness(a, kinOfA) + spellingLikeness(b, kinOfB)
  return (within - spellingLikeness(a, kinOfB) - spellingLikeness(b, kinOfA)) / 2
}
