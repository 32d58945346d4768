import { share, wordCount } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { readOutline } from './outline.ts'

const WORD_LIST = { fewest: 3, mostWords: 5, longest: 60, leastShare: 0.7 }

const isTerm = (text: string) =>
  text.length <= WORD_LIST.longest && wordCount(text) <= WORD_LIST.mostWords && /\p{L}/u.test(text)

/** The entries of a list that has a word or a phrase on each line, or one after another between commas. */
export function wordsIn(text: string): NoteContent[] | undefined {
  const { lines } = readOutline(text)
  const entries = lines.flatMap(({ text, tags }) => {
    const pieces = text.split(/[,;、，]/).map((piece) => piece.trim())
    const fronts = pieces.length > 5 && pieces.every(isTerm) ? pieces : [text.replace(/[,;]$/, '')]
    return fronts.map((front) => ({ front, back: '', ...(tags.length > 0 && { tags }) }))
  })
  const terms = entries.filter(({ front }) => isTerm(front))
  const isCode = share(terms, ({ front }) => /[<>{}=]/.test(front)) > 0.2
  return terms.length >= Math.max(WORD_LIST.fewest, entries.length * WORD_LIST.leastShare) && !isCode
    ? terms
    : undefined
}
