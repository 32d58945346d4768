import { isPartOfSpeech } from '../../columns/content-roles.ts'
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
  sign: { pattern: /\s*(?:[-=]{1,2}>|<[-=]>|[←⇐−=]?[→⇒]|={1,3}|[|↔⇔⟶⟹⟷⟺➔➜➝＝]|::)\s*|\s[•·~\p{Co}]\s/gu, evidence: 1 },
  leader: { pattern: /\s*(?:[.·-]\s?){4,}\s*|\s*…{3,}\.*\s*|\s…{2}\.*\s|・{3,}/g, evidence: 1 },
  colon: { pattern: /\s*(?::(?!\/\/|\d)|：)\s*/g, evidence: 0.9 },
  answer: { pattern: /\s+(?:A|Ans|Answer)\s?:\s*/g, evidence: 1 },
  gap: { pattern: /\t/g, evidence: 0.8 },
  question: { pattern: /(?<=[?？])\s+(?=[^\s(–—-])/g, evidence: 0.7 },
  hyphen: { pattern: /(?<=[^\s-])-+\s+|(?<!,)\s+-+(?=[^\s-])/g, evidence: 0.7 },
  quote: { pattern: /\s+(?=[‘“„«]\p{L})/gu, evidence: 0.7 },
  // Whatever sign an author thinks up.
  symbol: { pattern: /\s*(?:[\p{S}#@*_\\]{1,3}|\/{2,3}|[-;,]{2,3})\s*/gu, evidence: 0.55 },
  bareHyphen: { pattern: /(?<=[^\s-])[-–](?=[^\s-])/g, evidence: 0.45 },
  ellipsis: { pattern: /\s(?:\.{3}|…)\s/g, evidence: 0.45 },
  slash: { pattern: /\s\/\s|\s*;\s*/g, evidence: 0.4 },
  bareSlash: { pattern: /(?<=\S)\/(?=\S)/g, evidence: 0.35 },
  comma: { pattern: /,\s*/g, evidence: 0.3 },
}

/** Splits that need no sign. */
export const CHANGES: Record<string, number> = {
  type: 0.85,
  script: 0.75,
  pronunciation: 0.8,
  headword: 0.9,
  face: 0.7,
  grammar: 0.65,
  capitals: 0.6,
  spaces: 0.55,
  bracket: 0.5,
  stop: 0.5,
  sentence: 0.4,
}

const LONGEST_TERM = 160
const DOUBLE_SPACE_EMS = 0.42

/** The first group of each is the term, and the meaning starts where the match ends. */
const SHAPES = {
  pronunciation: /^([^/[]{1,60}\s(?:\/[^/\s][^/]*\/|\[[^\]]+\]))[\s:=–—-]+(?=\S)/,
  capitals: /^(\p{Lu}{2}[\p{Lu} '’-]*?)\s(?=\p{Lu}?\p{Ll}|A \p{Ll}|\()/u,
  grammar:
    /^([^()]{2,40}?),?\s(?=(?:\((?:n|v|vb|adj|adv|noun|verb|adjective|adverb)\.?\)|(?:n|v|vb|vt|vi|adj|adv|prep|conj)[.．])\s?\S)/,
  stop: /^((?:[^\s.]+ ){0,3}[^\s.]{3,})\.\s(?=\p{Lu})/u,
  sentence: /^(\p{Ll}{4,})\s(?=\p{Lu}\p{Ll}*\s)/u,
  bracket: /^([^()（）]{1,120}?)\s*[(（](?=[^()（）]+[)）]?$)/,
  headword: /^(【[^】]+】)\s*(?=\S)/,
}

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
  const isWordStart = (index: number) => !/[\p{L}\p{M}\d]/u.test(text.charAt(index - 1))
  const script = scriptOf(first[0])
  const signs = [...text.slice(0, LONGEST_TERM).matchAll(/[\p{Lu}\p{Ll}\p{Lo}\d]/gu)]
  const retyped = signs.find(
    ({ index }) => sources[index]?.look !== sources[signs[0]?.index ?? 0]?.look && isWordStart(index),
  )
  // A face may also change for want of a letter, so only plain letters count.
  const refaced = letters.find(
    ({ 0: letter, index }) =>
      letter <= 'z' && first[0] <= 'z' && sources[index]?.face !== sources[first.index]?.face && isWordStart(index),
  )
  const foreign = letters.find(({ 0: letter, index }) => scriptOf(letter) !== script && !isInBrackets(text, index))
  const foreignFrom = foreign ? foreign.index - grammarBefore(text, foreign.index) : 0
  return [
    retyped && splitBefore(text, 'type', retyped.index === foreign?.index ? foreignFrom : retyped.index),
    refaced && !retyped ? splitBefore(text, 'face', refaced.index) : undefined,
    foreign && splitBefore(text, 'script', foreignFrom),
    doubleSpace(passage),
    ...Object.entries(SHAPES).map(([kind, pattern]) => {
      const [whole = '', term] = pattern.exec(text) ?? []
      return term ? { kind, from: term.length, to: whole.length, marked: false } : undefined
    }),
  ].filter((split) => split !== undefined)
}

/** Two spaces are too narrow for a column's gap, but wider than the line's other spaces. */
function doubleSpace({ text, sources }: Passage): Split | undefined {
  const gaps = [...text.slice(0, LONGEST_TERM).matchAll(/ /g)].map(({ index }) => {
    const [before, after] = [sources[index - 1], sources[index + 1]]
    return { index, ems: before && after ? (after.left - before.right) / before.size : 0 }
  })
  const [wide, ...others] = gaps.filter(({ ems }) => ems > DOUBLE_SPACE_EMS)
  return wide && others.length === 0
    ? { kind: 'spaces', from: wide.index, to: wide.index + 1, marked: false }
    : undefined
}

/** Brackets, quotes and numbers that open a meaning go with it, and an abbreviation keeps its full stop. */
function splitBefore(text: string, kind: string, start: number): Split | undefined {
  const [whole = '', gap = ''] =
    /((?:[\s,:;–—=|-]|\s\.|\s\/(?=\s))*)(?:(?<=\s)\d[ao]?\.\s|[(（[/"“«„¿¡'‘ˈˌ…])*$/.exec(text.slice(0, start)) ?? []
  const from = start - whole.length
  // The hyphen of a suffix such as "-ing" is no separator.
  return from > 0 ? { kind, from, to: from + gap.replace(/(?<=\s)-$/, '').length, marked: true } : undefined
}

/** In "accept vt. 接受" the part of speech is in the term's script, but opens the meaning. */
function grammarBefore(text: string, index: number): number {
  const [grammar = ''] =
    /(?<=\S\s)(?:[a-z]{1,6}(?:[.．]\s*[/&,]?|\s*[/&])\s*)+(?:[(（[][^)）\]]*[)）\]]?\s*)?$/i.exec(
      text.slice(0, index),
    ) ?? []
  return isPartOfSpeech(grammar.replace(/[(（[].*/, '')) ? grammar.length : 0
}
