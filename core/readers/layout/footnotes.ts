import type { Word } from './page.ts'

/** Size and rise are in ems of the word that bears the mark. */
const FOOTNOTE = { mark: /^(?:\d{1,3}|[*†‡])\)?$/, size: 0.9, rise: 0.15 }

/**
 * A raised number is a footnote's mark if it follows punctuation, or comes again below, small and at the start of a
 * line. Otherwise it may be a power or a tone. The words are in the order of drawing.
 */
export function withoutFootnoteMarks(words: Word[]): Word[] {
  const raised = words.filter((word, index) => isRaisedAfter(words[index - 1], word))
  if (raised.length === 0) return words
  const openers = words.filter(
    (word, index) => FOOTNOTE.mark.test(word.text) && word.baseline - (words[index - 1]?.baseline ?? 0) > word.size,
  )
  const hasNote = (mark: Word) =>
    openers.some(({ text, baseline, size }) => text === mark.text && baseline > mark.baseline && size < 1.1 * mark.size)
  const endsClause = (mark: Word) => /\p{L}{3}[.,;:!?”’)]+$/u.test(words[words.indexOf(mark) - 1]?.text ?? '')
  const marks = new Set(raised.filter((mark) => hasNote(mark) || endsClause(mark)))
  return words.flatMap((word, index) => {
    if (marks.has(word)) return []
    // The word takes over its mark's room, which would otherwise be a gap.
    const next = words[index + 1]
    return next && marks.has(next) ? { ...word, right: next.right, spaceAfter: next.spaceAfter } : word
  })
}

function isRaisedAfter(word: Word | undefined, mark: Word): boolean {
  if (!word || !FOOTNOTE.mark.test(mark.text) || mark.size > FOOTNOTE.size * word.size) return false
  const rise = (word.baseline - mark.baseline) / word.size
  return rise > FOOTNOTE.rise && rise < 1 && Math.abs(mark.left - word.right) < word.size / 2
}
