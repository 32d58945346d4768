import { runsOf } from '../../../lib/statistics.ts'
import type { Word } from './page.ts'

type Direction = 'ltr' | 'rtl' | 'neutral'

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc](?<![\p{N}\p{P}])/u
const LEFT_TO_RIGHT = /[\p{L}\p{N}]/u

export function directionOf(text: string): Direction {
  if (RIGHT_TO_LEFT.test(text)) return 'rtl'
  return LEFT_TO_RIGHT.test(text) ? 'ltr' : 'neutral'
}

/**
 * Puts words that stand from left to right into the order in which they are read. Punctuation between two words of
 * one direction goes with them, and any other goes with the line.
 */
export function inReadingOrder(words: Word[], fromRight: boolean): Word[] {
  if (!words.some(({ text }) => RIGHT_TO_LEFT.test(text))) return words
  const own = words.map((word, index) => directionOf((hugged(word, words, index) ?? word).text))

  const base =
    fromRight || !words.some((word, index) => own[index] === 'ltr' && /\p{L}/u.test(word.text)) ? 'rtl' : 'ltr'
  const resolved = words.map((word, index) => {
    const before = own.slice(0, index + 1).findLast((direction) => direction !== 'neutral')
    const after = own.slice(index).find((direction) => direction !== 'neutral')
    return { word, direction: before === after ? before : base }
  })
  const runs = runsOf(resolved, (item, previous) => item.direction !== previous.direction).map((run) =>
    run[0].direction === 'rtl' ? run.toReversed() : run,
  )
  return (base === 'rtl' ? runs.toReversed() : runs).flat().map(({ word }) => word)
}

/** The right-to-left word that a bracket touches, and so belongs to. */
function hugged(word: Word, words: Word[], index: number): Word | undefined {
  if (!MIRRORED[word.text]) return undefined
  const touches = (other: Word) => Math.max(other.left - word.right, word.left - other.right) < 0.1 * word.size
  return [words[index - 1], words[index + 1]].find(
    (other) => other && touches(other) && directionOf(other.text) === 'rtl',
  )
}

const MIRRORED: Record<string, string> = { '(': ')', ')': '(', '[': ']', ']': '[' }

/** Producers disagree on whether a bracket in right-to-left text is stored as it looks or as it reads. */
export function withBracketsMended(text: string): string {
  if (!RIGHT_TO_LEFT.test(text)) return text
  return text.replace(
    /^([^()[\]]*)([)\]][^()[\]]*[([])/,
    (_, before: string, bracketed: string) =>
      before + bracketed.replace(/[()[\]]/g, (bracket) => MIRRORED[bracket] ?? bracket),
  )
}
