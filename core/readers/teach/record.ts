import { fold } from '../../../lib/fold.ts'
import { type Script, scriptOf } from '../columns/script.ts'

/** The text that one card might be made of. A tab parts its cells, and a line feed its lines. */
export interface TextRecord {
  text: string
  /** The type of each character, where the format has any. */
  styles?: readonly string[]
}

/** A run of letters in one script and one type, or of digits. */
export interface Token {
  from: number
  to: number
  /** Blind to case and accents. */
  key: string
  script?: Script
  style?: string
}

const RUNS =
  /\p{N}+|[\p{sc=Latin}\p{M}]+|\p{sc=Han}+|[\p{sc=Hiragana}\p{sc=Katakana}ー]+|(?:(?![\p{sc=Latin}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])+/gu

/** Only letters and digits, since nobody copies punctuation exactly. */
export function keyOf(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text.toLowerCase() : fold(text)
  return plain.replace(/[^\p{L}\p{M}\p{N}]/gu, '')
}

export function tokensOf({ text, styles }: TextRecord): Token[] {
  const tokens: Token[] = []
  for (const { 0: run, index } of text.matchAll(RUNS)) {
    let from = index
    for (let to = index + 1; to <= index + run.length; to++) {
      if (to < index + run.length && styles?.[to] === styles?.[from]) continue
      const own = text.slice(from, to)
      tokens.push({ from, to, key: keyOf(own), script: scriptOf(own), style: styles?.[from] })
      from = to
    }
  }
  return tokens
}
