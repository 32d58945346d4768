import { commonest, neighbours } from '../../../lib/statistics.ts'
import { type Script, scriptOf } from '../columns/script.ts'

/** What one side of one card looks like. */
export interface Side {
  text: string
  /** As `worthOf` counts it. */
  length: number
  /** That of most of its words. */
  script?: Script
  scripts: Script[]
  opening: 'upper' | 'lower' | 'other'
  hasFullStop: boolean
  isQuestion: boolean
  /** It stops or starts in the middle of a bracket, a word or a sentence. */
  isCut: boolean
  /** Signs that part a term from its meaning, and a list's next numbers. */
  separators: number
  scriptChanges: number
  hasSentences: boolean
  /** It is a code, an address, a blank to fill, or has no letters. */
  isNotWords: boolean
}

const WORD = /\p{L}[\p{L}\p{M}]*/gu
const DENSE = /[\p{sc=Han}\p{sc=Hangul}]/gu
/** A question mark, or a Chinese question word, which often goes without one. */
export const QUESTION_SIGN = /[?？؟]|什么|哪些|如何|为何|简述/
const QUESTION_OPENING =
  /^(?:what|which|who|why|how|when|where|explain|define|describe|name|list|give|compare|state|write|discuss|differen\w+) \S+ ?\S/i
const CUT =
  /^[)\],;.:]+(?: |$)|\p{L}{2}[,(]$|\p{L} \p{L}+\p{Ll}-$|\S \S+ (?:an?|the|of|and|or|that|which|is|are|by|und|oder|der|die|das|et|que|y|и)$/u
const SEPARATOR = /\S [-–—=→] \S|\p{L}[:：] ?\p{L}|[^\d\s] \d{1,3}[.)] ?\p{L}/gu
const SENTENCES = /\p{Ll}{4}[.!] \p{Lu}\p{Ll}|。./u
const NOT_WORDS =
  /^\P{L}*$|[\\{}@§]|\w_\w|_{3}|:\/\/|\p{Ll}\.(?:com|org|net|html?|pdf)\b|(?:\. ?){4}|^\P{L}*\p{L}{1,2}[ .-]?\d\P{L}*$|^[\dA-Z]\d?(?:\.\d+)+(?: |$)|\w\(\)/u
/** Only the start of a long side is looked at for its scripts. */
const SAMPLE_CHARACTERS = 120

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** A text's length in Latin letters or their worth: a Han character says about as much as three. */
export const worthOf = (text: string): number => text.length + 2 * count(text, DENSE)

export function describeSide(text: string): Side {
  const start = text.slice(0, SAMPLE_CHARACTERS).replace(/(?<=\S) ?[([（][^()[\]（）]*[)\]）]/g, '')
  const isAscii = /^[ -~]*$/.test(start)
  const scripts = isAscii ? [scriptOf(start) ?? []].flat() : (start.match(WORD) ?? []).flatMap((w) => scriptOf(w) ?? [])
  const first = /\p{L}/u.exec(start)?.[0] ?? ''
  return {
    text,
    length: worthOf(text),
    script: scripts.find((script) => script !== 'latin' && scripts.length < 4) ?? commonest(scripts),
    scripts,
    opening: /\p{Lu}/u.test(first) ? 'upper' : /\p{Ll}/u.test(first) ? 'lower' : 'other',
    hasFullStop: /[.!。][)"”’]?$/.test(text),
    isQuestion: QUESTION_SIGN.test(text) || QUESTION_OPENING.test(text),
    isCut: CUT.test(text) || count(text, /[([（]/g) !== count(text.replace(/(?:^| )\w\)(?= )/g, ''), /[)\]）]/g),
    separators: count(text, SEPARATOR),
    scriptChanges: neighbours(scripts).filter(([a, b]) => a !== b).length,
    hasSentences: SENTENCES.test(text),
    isNotWords: NOT_WORDS.test(start.slice(0, 60)),
  }
}
