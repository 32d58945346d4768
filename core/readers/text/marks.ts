import { byFrequency, wordCount } from '../../../lib/statistics.ts'
import { maskFormulas } from '../../decks/rich/formulas.ts'
import { scriptOf } from '../columns/script.ts'
import type { Line } from './outline.ts'

export type Pair = [front: string, back: string]

/** Something that parts the two sides within one line. */
export interface Mark {
  name: string
  /** How surely a line that has it is a pair. */
  weight: number
  split(line: Pick<Line, 'text' | 'lead'>): Pair | undefined
}

/** Marks from this weight up hardly ever stand in a line for another reason, and below `UNSURE` they often do. */
export const SURE = 0.9
export const UNSURE = 0.6

/** A front is looked for only this far, which also keeps the work on a huge line small. */
const LONGEST_FRONT = 400

const isBalanced = (text: string) => text.split(/[(（[{]/).length <= text.split(/[)）\]}]/).length

function pairOf(front: string, back: string): Pair | undefined {
  const pair: Pair = [front.trim(), back.trim()]
  return pair[0] && pair[1] ? pair : undefined
}

/** Splits at the first match outside brackets, trying the patterns in turn. */
function at(patterns: RegExp[], mostWords: number): Mark['split'] {
  return ({ text }) => {
    const head = maskFormulas(text.slice(0, 2 * LONGEST_FRONT)).slice(0, LONGEST_FRONT)
    for (const pattern of patterns) {
      for (const { index, 0: mark } of head.matchAll(pattern)) {
        const front = text.slice(0, index)
        if (!front.trim() || !isBalanced(head.slice(0, index))) continue
        const isTerm = wordCount(front) <= mostWords || /^(?!.*\p{Ll}{3}\. .*\p{Ll}{3}\. ).*[?？]\s*$/u.test(front)
        return isTerm ? pairOf(front, text.slice(index + mark.length)) : undefined
      }
    }
    return undefined
  }
}

/** In a sentence, too, a dash may stand between spaces; there it follows many words and the sentence runs on. */
function splitAtDash(line: Pick<Line, 'text'>): Pair | undefined {
  const pair = at([/\s(?:-{1,3}|[–—−―])\s/g, /\s[-–—](?=\p{Lu})|(?<!\d)[–—]+|\t-|(?<=[\p{L}.?!)])-\s/gu], 30)(line)
  const runsOn =
    pair && wordCount(pair[0]) > 7 && !/[.?!)]$/.test(pair[0]) && /^\p{Ll}.*[.!?]$/u.test(pair[1].slice(0, 4000))
  return runsOn ? undefined : pair
}

const SOUND = /[[/][^[\]/\n]{0,40}[ˈˌːəɪʊɛɔæʃʒŋɑʌɒɜθð][^[\]/\n]{0,40}[\]/]/gu
const LATER_WORD = /(?<=[\s，：、,.\]-])[(«"]?\p{L}|[(（]?\p{sc=Han}/gu
const PART_OF_SPEECH = /\s(?=\((?:n|v|adj|adv|noun|verb|adjective|adverb)\.?\) *\S|(?:n|v[ti]?|adj|adv|prep)\. *\S)/g

/** A term's pronunciation and grammar stay with it where a mark follows them: `**bear** /beə/ (v): to carry`. */
function splitAfter(text: string, end: number): Pair | undefined {
  const asides = /^(?:\s*(?:\/[^/]+\/|\([^()]+\)|\[[^[\]]+\]))+(?=\s*(?:[:–—=]|- ))/.exec(text.slice(end, end + 200))
  const at = end + (asides?.[0].length ?? 0)
  return pairOf(text.slice(0, at).replace(/[\s:–—=-]+$/, ''), text.slice(at).replace(/^\s*(?:[:–—=]|- )/, ''))
}

function splitAfterSound({ text }: Pick<Line, 'text'>): Pair | undefined {
  const [sound] = text.slice(0, 120).matchAll(SOUND)
  const end = sound?.index ? sound.index + sound[0].length : 0
  return end > 0 ? splitAfter(text, end) : undefined
}

/** Chinese word lists put the part of speech before the meaning: `abandon vt.放弃`. */
function splitAtScriptChange({ text }: Pick<Line, 'text'>): Pair | undefined {
  const first = scriptOf(text)
  // Phonetic spelling has Greek letters, and Chinese needs no space before it.
  const head = text.slice(0, 80).replace(SOUND, (sound) => ' '.repeat(sound.length))
  const starts = first === 'cjk' ? /(?<=[\s，：、,.\]-]|\p{sc=Han}(?=[a-z]{3}))[(«"]?\p{L}/gu : LATER_WORD
  const change = [...head.matchAll(starts)].find(([start]) => scriptOf(start) !== first)
  const front = text
    .slice(0, change?.index ?? 0)
    .replace(/\s(?:(?:n|v[ti]?|a|ad[jv]?|prep|pron|conj|num)\.[\s&/]*)+$/, '')
  return wordCount(front) > 15 || /=\s*\p{L}/u.test(front)
    ? undefined
    : pairOf(front.replace(/[\s，：、,-]+$/, ''), text.slice(front.length))
}

function splitAfterLead({ text, lead }: Pick<Line, 'text' | 'lead'>): Pair | undefined {
  if (!lead || lead.length > LONGEST_FRONT) return undefined
  return splitAfter(text, lead.length)
}

function matching(pattern: RegExp): Mark['split'] {
  return ({ text }) => {
    const [, front = '', back = ''] = (text.length <= LONGEST_FRONT && pattern.exec(text)) || []
    return pairOf(front, back)
  }
}

export const SCRIPT_CHANGE: Mark = { name: 'script', weight: 0.62, split: splitAtScriptChange }

export const MARKS: Mark[] = [
  { name: 'dash', weight: 0.97, split: splitAtDash },
  { name: 'arrow', weight: 0.97, split: at([/<?[-=]{1,2}>|[→⇒↔⟶➔➜]|\s:{2,3}\s|(?<!\{\{c\d+|:)::(?!:)/g], 30) },
  { name: 'equals', weight: 0.94, split: at([/\s={1,2}\s/g, /(?<![<>!=])[=＝](?!=)/g], 20) },
  { name: 'gap', weight: 0.9, split: at([/\t+/g], 30) },
  { name: 'bold', weight: 0.88, split: splitAfterLead },
  { name: 'colon', weight: 0.86, split: at([/:\s|：/g, /(?<!\d):(?!\/\/)|:(?=\p{L})/gu], 8) },
  { name: 'spaces', weight: 0.8, split: at([/(?<![.!?]) {2,}| {3,}|\u3000+|\.{4,}|…{2,}/g], 12) },
  { name: 'question', weight: 0.79, split: at([/(?<=\?)\s|(?<=？)/g], 0) },
  { name: 'sound', weight: 0.75, split: splitAfterSound },
  { name: 'part of speech', weight: 0.7, split: at([PART_OF_SPEECH], 4) },
  SCRIPT_CHANGE,
  { name: 'brackets', weight: 0.61, split: matching(/^([^()（]{1,60})[(（]([^()]+)[)）][,;.]?$/) },
  {
    name: 'full stop',
    weight: 0.6,
    split: matching(/^(\p{Lu}[^\s.,]{2,}(?: [^\s.,]+){0,3})\. +(\p{Lu}\S* (?:\S+ ){3}.*)$/u),
  },
  { name: 'hyphen', weight: 0.55, split: matching(/^([^-]{2,60})-([^-]{2,})$/) },
]

export const SPACE: Mark = { name: 'space', weight: 0.4, split: matching(/^(\S+) (\S+)$/) }

const SYMBOLS = /<\/?[a-z]+>|\[[a-z]+\]|\{[a-z]+\}|[^\p{L}\p{M}\p{N}\s"'’()[\]{}.,?!]{1,8}| \/ /giu

/** The commonest runs of symbols, any of which may be a separator of someone's own choosing. */
export function frequentSymbols(sample: string): string[] {
  return byFrequency(sample.replace(SOUND, ' ').match(SYMBOLS) ?? []).slice(0, 5)
}

export function customMark(symbols: string): Mark {
  const escaped = symbols.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
  const patterns = [new RegExp(` ${escaped} `, 'g'), new RegExp(escaped, 'g')]
  return { name: `mark ${symbols}`, weight: symbols.length > 1 ? 0.93 : 0.64, split: at(patterns, 30) }
}
