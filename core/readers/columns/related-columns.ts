import { commonest, share, wordCount } from '../../../lib/statistics.ts'
import { type Candidate, fill } from './candidate.ts'
import { isReadingOf, roleBesideFront, spareRole } from './content-roles.ts'
import { formShare } from './resemblance.ts'
import { scriptOf } from './script.ts'

const script = (column: Candidate) => commonest(column.cells.filter(Boolean).map(scriptOf))

/** Before a translation may stand other forms of the word, its spelling in other letters, or an example. */
export function isRelated(column: Candidate, front: Candidate, others: Candidate[]): boolean {
  const hasTranslation = others.some((other) => script(other) !== script(front) && fill(other) >= 0.9)
  // Forms mostly begin as the word does: `see, saw, seen, видеть`.
  const beginsAlike = ({ cells }: Candidate) => share(cells, (cell, row) => cell[0] === front.cells[row]?.[0]) >= 0.6
  const isConjugation = others.length > 2 && others.slice(0, 2).every(beginsAlike)
  const isForm = hasTranslation
    ? beginsAlike(column)
    : isConjugation && column !== others.findLast((other) => fill(other) >= 0.9 && spareRole(other.cells) !== 'example')
  const sharesStem = share(column.cells, (cell, row) => cell.slice(0, 3) === front.cells[row]?.slice(0, 3)) >= 0.8
  const isSpelling =
    script(front) === 'cjk'
      ? hasTranslation && script(column) === 'cjk'
      : script(front) !== 'latin' && script(column) === 'latin' && mirrors(column.cells, front.cells)
  return (
    isForm ||
    areForms(column, front) ||
    formShare(column.cells, front.cells) >= 0.6 ||
    translatesExample(column, front, others) ||
    sharesStem ||
    isSpelling ||
    followsInitials(column.cells, front.cells) ||
    roleBesideFront(column.cells, front.cells) !== undefined
  )
}

/** Whether a column gives its neighbour's words in kana, pinyin or Latin letters. */
export function respells(column: Candidate, written: Candidate): boolean {
  if (Math.abs(column.at - written.at) !== 1) return false
  if (script(written) === 'cjk') return isReadingOf(column.cells, written.cells)
  return script(column) === 'latin' && script(written) !== 'latin' && mirrors(column.cells, written.cells)
}

/** Irregular verbs change too much to be told row by row, but most still begin as they did. */
export function areForms(column: Candidate, front: Candidate): boolean {
  const initial = (text = '') => text.toLowerCase().replace(/^to /, '')[0]
  const beginAlike = share(column.cells, (cell, row) => cell[0]?.toLowerCase() === initial(front.cells[row])) >= 0.6
  return beginAlike && formShare(column.cells, front.cells) >= 0.25
}

function translatesExample(column: Candidate, front: Candidate, others: Candidate[]): boolean {
  const before = others.find(({ at }) => at === column.at - 1)
  const isExample = before !== undefined && roleBesideFront(before.cells, front.cells) === 'example'
  return isExample && spareRole(column.cells) === 'example'
}

/** A transliteration has as many words as its original, and a few letters more. */
function mirrors(cells: string[], originals: string[]): boolean {
  const letters = (text: string) => text.normalize('NFD').replace(/\P{L}/gu, '').length
  const isAlike = (cell: string, row: number) => {
    const original = originals[row] ?? ''
    const extra = letters(cell) - letters(original)
    return wordCount(cell) === wordCount(original) && extra >= -1 && extra <= 1 + letters(original) / 2
  }
  return cells.length >= 8 && share(cells, isAlike) >= 0.85
}

/** In whatever letters a word is respelt, words that begin alike still do. Their translations do not. */
function followsInitials(cells: string[], originals: string[]): boolean {
  const initial = (text = '') => /^(?:\S{1,3} )?\P{L}*(.?)/u.exec(text.toLowerCase().normalize('NFD'))?.[1]
  const rows = cells
    .slice(0, 100)
    .flatMap((cell, row) => (cell && originals[row] ? [[initial(originals[row]), initial(cell)]] : []))
  const pairs = rows.flatMap((a, row) =>
    rows.slice(0, row).map((b) => ({ before: a[0] === b[0], after: a[1] === b[1] })),
  )
  const alike = pairs.filter(({ before }) => before)
  return alike.length >= 3 && share(alike, ({ after }) => after) - share(pairs, ({ after }) => after) > 0.6
}
