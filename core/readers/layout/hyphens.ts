import { neighbours, share } from '../../../lib/statistics.ts'
import type { Page, Word } from './page.ts'

/** A document is hyphenated if it breaks words this often, or if this share of its breaks leave a mere syllable. */
const HYPHENS = { fewest: 5, lineEnds: 0.07, syllabic: 0.2, syllableLetters: 3 }
/** First parts that keep their hyphen in any document. */
const COMPOUND = /^(?:self|non|well|ill|half|all|high|low|long|short|full|one|two)$|-/

interface Break {
  word: Word
  head: string
  tail: string
}

const endsLine = ([word, next]: [Word, Word]) => Math.abs(next.baseline - word.baseline) > word.size / 2
const bare = (text: string) => text.toLowerCase().replace(/^\P{L}+|\P{L}+$/gu, '')

/**
 * Marks the hyphens at the ends of lines that belong to their word. Word processors seldom break words, so theirs are
 * mostly part of the spelling; the document's other words and its other breaks tell which it is.
 */
export function markSpeltHyphens(pages: Page[]): Page[] {
  const words = pages.flatMap((page) => page.words)
  const breaks = neighbours(words).flatMap(([word, next]): Break[] => {
    const isBreak = /\p{Ll}-$/u.test(word.text) && endsLine([word, next]) && /^\p{Ll}/u.test(next.text)
    return isBreak ? [{ word, head: bare(word.text), tail: bare(next.text) }] : []
  })
  if (breaks.length === 0) return pages

  const known = new Set(words.map(({ text }) => bare(text)))
  const isSyllabic = ({ head, tail }: Break) =>
    known.has(head + tail) || (!COMPOUND.test(head) && Math.min(head.length, tail.length) <= HYPHENS.syllableLetters)
  // TeX, which always hyphenates, draws no spaces. Scans are mostly of books, and have no order of drawing.
  const isTypeset = !words.some((word) => word.spaceAfter && word.drawn !== undefined)
  const lineEnds = neighbours(words).filter(endsLine).length
  const hyphenates =
    isTypeset ||
    breaks.length >= Math.max(HYPHENS.fewest, HYPHENS.lineEnds * lineEnds) ||
    share(breaks, isSyllabic) >= HYPHENS.syllabic
  const keepsHyphen = ({ head, tail }: Break) =>
    !known.has(head + tail) && (!hyphenates || COMPOUND.test(head) || known.has(`${head}-${tail}`))
  const hard = new Set(breaks.filter(keepsHyphen).map(({ word }) => word))
  return pages.map((page) => ({
    ...page,
    words: page.words.map((word) => (hard.has(word) ? { ...word, keepsHyphen: true } : word)),
  }))
}
