import { sum, tally } from '../../../lib/statistics.ts'
import { likeness, spellingContrast, spellingOf } from '../judge/spelling.ts'
import type { Line } from './lines.ts'

const SCRIPTS = Object.entries({
  latin: /\p{sc=Latin}/u,
  cyrillic: /\p{sc=Cyrillic}/u,
  greek: /\p{sc=Greek}/u,
  eastAsian: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u,
  rightToLeft: /[\p{sc=Arabic}\p{sc=Hebrew}]/u,
  other: /[\p{Lo}\p{Lu}\p{Ll}]/u,
})

/** The script of a text's first letter. */
export function scriptOf(text: string): string | undefined {
  if (/^[A-Za-z]/.test(text)) return 'latin'
  const letter = /[\p{Lo}\p{Lu}\p{Ll}]/u.exec(text)?.[0]
  return letter && SCRIPTS.find(([, pattern]) => pattern.test(letter))?.[0]
}

/** How many words there are of each script. */
export function scriptsOf(lines: Line[]): Map<string, number> {
  const scripts = lines.flatMap(({ words }) => words.flatMap(({ text }) => scriptOf(text) ?? []))
  return tally(scripts, (script) => script)
}

const textsOf = (lines: Line[]) => lines.map(({ words }) => words.map(({ text }) => text).join(' '))

/** How alike two sets of lines are spelt, from 0 to 1. */
export function likenessOf(a: Line[], b: Line[]): number {
  return likeness(spellingOf(textsOf(a)), spellingOf(textsOf(b)))
}

/** About 0 for two sets of lines in one language. */
export function contrastOf(a: Line[], b: Line[]): number {
  return spellingContrast(textsOf(a), textsOf(b))
}

/** How much two tallies have in common, from 0 to 1. */
export function overlap(a: Map<string, number>, b: Map<string, number>): number {
  const [totalA, totalB] = [sum([...a.values()]), sum([...b.values()])]
  return sum([...a].map(([key, count]) => Math.min(count / totalA, (b.get(key) ?? 0) / (totalB || 1))))
}
