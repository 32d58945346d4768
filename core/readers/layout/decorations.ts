import { runsOf } from '../../../lib/statistics.ts'
import { withoutFootnoteMarks } from './footnotes.ts'
import type { Page, Word } from './page.ts'

const LEADER = { whole: /^[.·…]+$/, within: /[.·]{5,}|…{3,}\.*/, fewestDots: 5, dotWidth: 0.55, stepWithin: 0.005 }
const RUBY = {
  reading: /^[\p{sc=Hiragana}\p{sc=Katakana}ー]+$|^[a-zü]*[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ]/u,
  base: /\p{sc=Han}/u,
  size: 0.7,
  rise: 1.5,
}
const STRESS = {
  mark: /(?<=[aeiouy])[\u0323\u0331\u0332]/gi,
  german: /^(?:der|die|das)$|[äöüß]/,
  /** Vietnamese and Yoruba spell with a dot below. */
  spelling: /[ơưđṣ]/i,
}

/** Takes away what guides the eye or the voice but is not part of any word. Ruby is given back as text. */
export function withoutDecorations(pages: Page[]): { pages: Page[]; ruby: string[] } {
  const has = (pattern: RegExp) => pages.some(({ words }) => words.some(({ text }) => pattern.test(text)))
  const marksStress = has(STRESS.german) && !has(STRESS.spelling)
  const ruby: string[] = []
  const plain = pages.map((page) => {
    const readings = findRuby(page.words)
    if (readings.size > 0) ruby.push([...readings].map(({ text }) => text).join(' '))
    const words = withoutLeaders(withoutFootnoteMarks(page.words.filter((word) => !readings.has(word))))
    return { ...page, words: marksStress ? words.map(unstressed) : words }
  })
  return { pages: plain, ruby }
}

function unstressed(word: Word): Word {
  if (!/\P{ASCII}/u.test(word.text)) return word
  return { ...word, text: word.text.normalize('NFD').replace(STRESS.mark, '').normalize('NFC') }
}

/** Small kana or pinyin that stand right over a Han character. */
function findRuby(words: Word[]): Set<Word> {
  const bases = words.filter(({ text }) => RUBY.base.test(text))
  const standsOver = (small: Word) => (base: Word) =>
    small.size < RUBY.size * base.size &&
    small.baseline < base.baseline - base.size / 2 &&
    small.baseline > base.baseline - RUBY.rise * base.size &&
    small.left < base.right &&
    small.right > base.left
  return new Set(words.filter((word) => RUBY.reading.test(word.text) && bases.some(standsOver(word))))
}

/** The dots that lead from a term to its meaning become a gap. */
function withoutLeaders(words: Word[]): Word[] {
  const isDots = (word: Word) => LEADER.whole.test(word.text)
  const dotsIn = (run: Word[]) => run.reduce((count, { text }) => count + text.replaceAll('…', '...').length, 0)
  const runs = runsOf(
    words.flatMap(aroundLeader),
    (word, previous) => !isDots(word) || !isDots(previous) || word.left < previous.left,
  )
  const isLeader = (run: Word[] = []) => run.every(isDots) && dotsIn(run) >= LEADER.fewestDots
  return runs.flatMap((run, index) => {
    if (isLeader(run)) return []
    // The first dot may touch the term, and the last the meaning.
    const [before, after = []] = [runs[index - 1], runs[index + 1]]
    return run.map((word) => {
      const text = isLeader(before) ? word.text.replace(/^\.(?=[^.])/, '') : word.text
      return { ...word, text: isLeader(after) && isInStep(word, after) ? text.replace(/(?<=[^.])\.$/, '') : text }
    })
  })
}

/** A leader's dots are evenly spaced, and a word's own full stop is out of step with them. */
function isInStep(word: Word, [first, second]: Word[]): boolean {
  if (!first || !second) return false
  return Math.abs(first.left - word.right - (second.left - first.right)) < LEADER.stepWithin * word.size
}

function aroundLeader(word: Word): Word[] {
  const match = LEADER.within.exec(word.text)
  if (!match || LEADER.whole.test(word.text)) return [word]
  const [before, after] = [word.text.slice(0, match.index), word.text.slice(match.index + match[0].length)]
  const dots = match[0].replaceAll('…', '...').length
  const letter = (word.right - word.left) / (before.length + after.length + dots * LEADER.dotWidth)
  return [
    { ...word, text: before, right: word.left + before.length * letter },
    { ...word, text: after, left: word.right - after.length * letter },
  ].filter(({ text }) => text)
}
