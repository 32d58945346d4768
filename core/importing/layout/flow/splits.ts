import type { Passage } from '../passage.ts'
import { scriptOf } from '../profile.ts'

/** A place where a paragraph may part into its two sides: the text from `from` to `to` belongs to neither. */
export interface Split {
  kind: string
  from: number
  to: number
  /** The type or the script changes here. */
  marked: boolean
}

/** Each kind, with how surely it parts a term from its meaning when a text uses it throughout. */
export const SEPARATORS: Record<string, { pattern: RegExp; evidence: number }> = {
  dash: { pattern: /\s+[-–—―−]{1,3}\s+(?![-–—]\s)|\s*[—―]\s*|\s+–\s*|\s*–\s+|\s+[-–]$/g, evidence: 1 },
  sign: { pattern: /\s*(?:[-=]{1,2}>|<[-=]>|={1,3}|[|→⇒↔⟶➔＝]|::)\s*|\s[•·~\p{Co}]\s/gu, evidence: 1 },
  leader: { pattern: /\s*(?:[.·_]\s?){4,}\s*|\s*…{2,}\.*\s*/g, evidence: 1 },
  colon: { pattern: /\s*(?::(?!\/\/|\d)|：)\s*/g, evidence: 0.9 },
  gap: { pattern: /\t/g, evidence: 0.8 },
  hyphen: { pattern: /(?<=\S)-\s+|(?<!,)\s+-(?=\S)/g, evidence: 0.7 },
  bareHyphen: { pattern: /(?<=[^\s-])[-–](?=[^\s-])/g, evidence: 0.45 },
  slash: { pattern: /\s\/\s|\s*;\s*/g, evidence: 0.4 },
  comma: { pattern: /,\s*/g, evidence: 0.3 },
}

/** Splits that need no sign. */
export const CHANGES: Record<string, number> = { type: 0.85, script: 0.75, pronunciation: 0.8, bracket: 0.5 }

const LONGEST_TERM = 160
const PUNCTUATION_AFTER_TERM = /^[\s.,:;–—=|-]*(?:\s|$)|^[\s:=]*/

export function findSplits(passage: Passage): Split[] {
  const { text } = passage
  const signs = Object.entries(SEPARATORS).flatMap(([kind, { pattern }]) =>
    [...text.slice(0, 2 * LONGEST_TERM).matchAll(pattern)]
      .filter(({ index }) => index > 0 && !isInBrackets(text, index))
      .slice(0, 3)
      .map(({ index, 0: sign }) => splitAt(passage, kind, index, index + sign.length)),
  )
  return [...signs, ...changes(passage)].sort((a, b) => a.from - b.from)
}

function isInBrackets(text: string, index: number): boolean {
  return /[([（][^)\]）]*$/.test(text.slice(0, index)) && /^[^([（]*[)\]）]/.test(text.slice(index))
}

function splitAt({ text, sources }: Passage, kind: string, from: number, to: number): Split {
  const next = to + Math.max(0, text.slice(to).search(/[\p{L}\p{N}]/u))
  const [before, after] = [text.slice(0, from), text.slice(to)]
  const first = Math.max(0, text.search(/[\p{L}\p{N}]/u))
  const marked =
    (after !== '' && sources[first]?.look !== sources[next]?.look) ||
    (!!scriptOf(after) && scriptOf(before) !== scriptOf(after))
  return { kind, from, to, marked }
}

function changes(passage: Passage): Split[] {
  const { text, sources } = passage
  const letters = [...text.slice(0, LONGEST_TERM).matchAll(/[\p{Lu}\p{Ll}\p{Lo}]/gu)]
  const [first] = letters
  if (!first) return []
  const isWordStart = (index: number) => !/[\p{L}\p{M}]/u.test(text.charAt(index - 1))
  const script = scriptOf(first[0])
  const starts = {
    type: letters.find(({ index }) => sources[index]?.look !== sources[first.index]?.look && isWordStart(index))?.index,
    script: letters.find(({ 0: letter, index }) => scriptOf(letter) !== script && !isInBrackets(text, index))?.index,
  }
  const found = Object.entries(starts).flatMap(([kind, start]) => {
    if (start === undefined) return []
    // Brackets, quotes and numbers that open the meaning go with it.
    const from = start - (/[\s.,:;–—=|-]*(?:\d\.?\s|[([/"“«„¿¡'‘ˈˌ…])*$/.exec(text.slice(0, start))?.[0].length ?? 0)
    const keepsStop = /^\.{2,}/.exec(text.slice(from))?.[0].length ?? 0
    const to = from + (PUNCTUATION_AFTER_TERM.exec(text.slice(from))?.[0].length ?? 0)
    return from > 0 ? [{ kind, from: from + keepsStop, to: Math.max(to, from + keepsStop), marked: true }] : []
  })
  const spoken = /^([^/[]{1,60}\s(?:\/[^/\s][^/]*\/|\[[^\]]+\]))[\s:=–—-]+(?=\S)/.exec(text)
  if (spoken?.[1]) found.push({ kind: 'pronunciation', from: spoken[1].length, to: spoken[0].length, marked: false })
  const bracketed = /^([^()]{1,60}?)\s*\((?=[^()]+\)$)/.exec(text)
  if (bracketed?.[1]) found.push({ kind: 'bracket', from: bracketed[1].length, to: bracketed[0].length, marked: false })
  return found
}
