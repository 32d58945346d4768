import { best, last, neighbours, type Run, ranked, runsOf, tally } from '../../../lib/statistics.ts'
import { isMarker } from './markers.ts'
import type { Rule, Word } from './page.ts'
import { rulingsAt } from './vertical-rulings.ts'

/** Words on one baseline, from left to right: across a whole page, or within one column. */
export interface Line {
  words: Run<Word>
  /** The words in stretches, cut at gaps too wide for a space and at ruling lines. */
  chunks: Run<Word>[]
  left: number
  right: number
  baseline: number
  size: number
}

/** In ems. */
const LINES = { sameBaseline: 0.42, wideGap: 0.66, afterSentence: 1.5, certainGap: 2.2, afterMarker: 4, overlap: 0.3 }

export function findLines(words: Word[], down: Rule[]): Line[] {
  const fromTop = words.toSorted((a, b) => a.baseline - b.baseline)
  const levels = runsOf(fromTop, (word, _, level) => {
    // A superscript may open the level, so the baseline is that of its first full-size word.
    const anchor = level.find((other) => other.size > 0.8 * word.size) ?? level[0]
    return word.baseline - anchor.baseline > LINES.sameBaseline * Math.max(word.size, anchor.size)
  })
  return levels.map((level) => {
    const [first = level[0], ...rest] = leftToRight(level)
    return lineOf([first, ...rest], rulingsAt(level[0], down))
  })
}

export function lineOf(words: Run<Word>, rulings: number[] = []): Line {
  const { baseline, size } = best(words, (word) => word.right - word.left) ?? words[0]
  const right = Math.max(...words.map((word) => word.right))
  return { words, chunks: chunksOf(words, rulings), left: words[0].left, right, baseline, size }
}

/** A spreadsheet's overlong cell runs on under its neighbour, so words drawn in one go stay together. */
function leftToRight(words: Word[]): Word[] {
  const byPlace = words.toSorted((a, b) => a.left - b.left)
  if (neighbours(byPlace).every(([a, b]) => a.right - b.left < a.size / 2)) return byPlace
  const asDrawn = words.toSorted((a, b) => (a.drawn ?? 0) - (b.drawn ?? 0))
  return runsOf(asDrawn, (word, previous) => Math.abs(word.left - previous.right) > word.size / 3)
    .sort((a, b) => a[0].left - b[0].left)
    .flat()
}

function chunksOf(words: Run<Word>, rulings: number[]): Run<Word>[] {
  const gapBefore = (index: number) => (words[index]?.left ?? NaN) - (words[index - 1]?.right ?? NaN)
  let index = 0
  return runsOf(words, (word, previous, chunk) => {
    const gap = gapBefore(++index)
    const em = Math.min(word.size, previous.size)
    if (rulings.some((x) => x > previous.right - em / 4 && x < word.left + em / 4)) return true
    if (chunk.length === 1 && isMarker(previous.text)) return gap > LINES.afterMarker * em
    if (gap > LINES.certainGap * em || gap < -LINES.overlap * Math.max(word.size, previous.size) - 1) return true
    if (gap < (/\p{L}[.!?]$/u.test(previous.text) ? LINES.afterSentence : LINES.wideGap) * em) return false
    // Justified text stretches all its spaces alike.
    const isAlike = (other: number) => Math.abs(other - gap) < 0.04 * em
    return !isAlike(gapBefore(index - 1)) && !isAlike(gapBefore(index + 1))
  })
}

export function spanOf(chunk: Run<Word>): { left: number; right: number } {
  return { left: chunk[0].left, right: last(chunk).right }
}

/** The look that most of the letters have. */
export function lookOf(words: readonly Word[]): string {
  const [look = ''] = ranked(
    tally(
      words,
      (word) => word.look,
      (word) => word.text.length,
    ),
  )
  return look
}

/** Whether the first word of `next` would have overrun `limit` on `line`, so that the break may be a mere wrap. */
export function mayHaveWrapped(line: Line, next: Line, limit: number): boolean {
  const [opening] = runsOf(next.words, (word, previous) => word.left - previous.right > 0.1 * word.size)
  const { left, right } = spanOf(opening ?? next.words)
  const breaksAnywhere = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(next.words[0].text)
  return line.right + (breaksAnywhere ? 2 * next.size : right - left + 0.4 * next.size) > limit
}
