import { ranked, share, tally } from '../../../lib/statistics.ts'

/** `scrap` is a line of a table of contents, an index, a program or a letterhead, or a whole section. */
export type RowKind = 'card' | 'prose' | 'scrap'

/** In characters: the longest term that is no whole sentence, and how much of a meaning shows whether it is code. */
const LENGTHS = { term: 90, opening: 40 }
const REFERENCE = { fewestRows: 100, sameBack: 0.8, code: 0.6 }

const WORD = /\p{L}{2}|\p{Lo}/u
const CODE = /[\\{}@§]|\w_\w|:\/\/|\p{Ll}\.\p{L}{3}|(?:\. ){3}|^\P{L}?--?\p{L}\P{L}/u
const SECTION_NUMBER = /^[\dA-Z]\d?(?:\.\d+)+(?:\s|$)/
/** It ends in the middle of a word, or is the end of a sentence. */
const FRAGMENT = /\s\p{L}+\p{Ll}-$|^\p{Ll}.*\s.*\p{Ll}{4}\.$/u
const WHOLE_SENTENCE = /^\P{Ll}.*[.!?。？]$/u
const NUMBER = /^\d[\d ,.]*$/

/** Whether one sentence ends in this would-be term and the next begins. A stop in brackets is an abbreviation's. */
export function cutsSentences(term: string): boolean {
  return /\p{Ll}{4}[.!?] \p{Lu}\p{Ll}/u.test(term.replace(/\([^()]*\)/g, ''))
}

/** What a row's cells look like, taken by themselves. */
export function rowKind(cells: string[]): RowKind {
  const filled = cells.filter(Boolean)
  const isNumeral = filled.length === 2 && NUMBER.test(filled[0] ?? '') && !/\d/.test(filled[1] ?? '')
  const [term = '', meaning = ''] = isNumeral ? filled : filled.filter((cell) => /\p{L}/u.test(cell))
  const isCut = !WHOLE_SENTENCE.test(term) && (term.length > LENGTHS.term || cutsSentences(term) || FRAGMENT.test(term))
  if (isCut) return 'prose'
  const isWorded = meaning !== '' && WORD.test(`${term} ${meaning}`)
  return isWorded && !CODE.test(term) && !CODE.test(meaning.slice(0, LENGTHS.opening)) && !SECTION_NUMBER.test(term)
    ? 'card'
    : 'scrap'
}

/** Whether a long run of rows is no list at all: a program's reference, or one sentence set in font after font. */
export function isReference(notes: { front: string; back: string }[]): boolean {
  if (notes.length < REFERENCE.fewestRows) return false
  const [usual = ''] = ranked(tally(notes, ({ back }) => back))
  const isSpecimen = usual.split(' ').length > 2 && share(notes, ({ back }) => back === usual) > REFERENCE.sameBack
  return isSpecimen || share(notes, ({ front, back }) => CODE.test(front) && CODE.test(back)) > REFERENCE.code
}
