import { inReadingOrder, withBracketsMended } from './direction.ts'
import type { Line } from './lines.ts'
import type { Word } from './page.ts'

/** Text in reading order that remembers which word each of its characters came from. A wide gap is a tab. */
export interface Passage {
  text: string
  sources: Word[]
}

const SPACE_EMS = 0.13
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー、。]/u
/** "Ein- und Ausgang": the hyphen stands for the rest of a word, and what follows is another word. */
const AFTER_SUSPENDED_HYPHEN = /^(und|oder|bzw|and|or|en|of|och|og|eller)\b/

export function passageOf(lines: readonly Line[], fromRight = false): Passage {
  const passage: Passage = { text: '', sources: [] }
  const add = (text: string, source: Word) => {
    passage.text += text
    for (let count = 0; count < text.length; count++) passage.sources.push(source)
  }
  for (const line of lines) {
    const words = inReadingOrder(line.words, fromRight)
    for (const [index, word] of words.entries()) {
      const previous = words[index - 1]
      if (previous) add(between(previous, word, line), previous)
      else if (passage.text) {
        const joint = jointOf(passage.text, word.text)
        if (joint === 'unhyphenate' && !passage.sources.at(-1)?.keepsHyphen) {
          passage.text = passage.text.slice(0, -1)
          passage.sources.pop()
        } else if (joint === ' ') add(joint, passage.sources.at(-1) ?? word)
      }
      // From the right, a list's "1." is drawn as ".1".
      add(fromRight ? word.text.replace(/^([.-])(\d+)$/, '$2$1') : word.text, word)
    }
  }
  return passage
}

export function textOf(lines: readonly Line[], fromRight = false): string {
  return tidy(passageOf(lines, fromRight).text)
}

export function slice({ text, sources }: Passage, from: number, to: number = text.length): Passage {
  return { text: text.slice(from, to), sources: sources.slice(from, to) }
}

export function tidy(text: string): string {
  return withBracketsMended(
    text
      .replace(/\s+/g, ' ')
      .replace(/\p{Cc}/gu, '')
      .trim(),
  ).normalize('NFC')
}

function between(a: Word, b: Word, line: Line): string {
  const [left, right] = a.left <= b.left ? [a, b] : [b, a]
  if (line.chunks.some((chunk) => chunk[0] === right) && right !== line.words[0]) return '\t'
  if (left.spaceAfter) return ' '
  const gap = (right.left - left.right) / Math.min(a.size, b.size)
  const needed = UNSPACED.test(a.text.slice(-1)) || UNSPACED.test(b.text.charAt(0)) ? 0.4 : SPACE_EMS
  return gap > needed ? ' ' : ''
}

function jointOf(before: string, after: string): ' ' | '' | 'unhyphenate' {
  const end = before.slice(-40)
  if (/\p{L}-$/u.test(end)) {
    if (AFTER_SUSPENDED_HYPHEN.test(after)) return ' '
    return /\p{Ll}-$/u.test(end) && /^\p{Ll}/u.test(after) ? 'unhyphenate' : ''
  }
  return /\p{L}\/$/u.test(end) || (UNSPACED.test(end.slice(-1)) && UNSPACED.test(after.charAt(0))) ? '' : ' '
}
