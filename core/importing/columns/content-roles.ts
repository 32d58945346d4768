import type { ColumnRole } from '../reading.ts'
import { scriptOf } from './script.ts'
import { commonest, mean, share, wordCount } from './tally.ts'

export const ARTICLE =
  /^(?:der|die|das|le|la|les|l['’]|un|une|el|los|las|una|il|lo|gli|i|uno|o|a|os|as|um|uma|de|het|en|ett|et|ei|the|an|ο|η|το|ὁ|ἡ|τό)$/i

const PARTS_OF_SPEECH =
  'n|v|vt|vi|vb|a|adj|ad|adv|prep|pron|conj|interj|int|num|det|art|aux|part|phr|pn|m|f|nt|nm|nf|pl|mf|masc|fem|neut|noun|verb|adjective|adverb|preposition|pronoun|conjunction|interjection|numeral|number|determiner|article|particle|phrase|phrasal|modal|idiom|expression|proper|masculine|feminine|neuter|nomen|substantiv|adjektiv|präposition|nom|verbe|adjectif|adverbe|sustantivo|verbo|adjetivo|adverbio|сущ|гл|глаг|прил|нар|нареч|предл|мест|союз|существительное|глагол|прилагательное|наречие|名|動|形|副|名詞|動詞|形容詞|副詞|名词|动词|形容词|副词'
const PART_OF_SPEECH = new RegExp(`^(?:${PARTS_OF_SPEECH})s?$`, 'i')
const PINYIN = /^(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?[aeiouv]{1,3}(?:ng?)?|er)[1-5]?$/
const ROMAJI = /^(?:(?:s?sh|[tc]?ch|t?ts|(?:kk|ss|tt|pp|[kgsztdnhbpmrfjw])y?|y)?[aeiou]|n(?![aeiouy]))+$/
const WORD_THEN_SOUND = /^[^[/]*\p{L}{3}[^[/]*\s[[/]/u
const LONGEST_MARK = 40

const words = (text: string) => text.split(/[^\p{L}\d]+/u).filter(Boolean)
const matches = (pattern: RegExp) => (text: string) => text.length <= LONGEST_MARK && pattern.test(text)

export function isPartOfSpeech(text: string): boolean {
  const parts = text.length <= LONGEST_MARK ? words(text) : []
  return parts.length > 0 && parts.every((word) => PART_OF_SPEECH.test(word))
}

function isMachineText(text: string): boolean {
  return /^(https?:\/\/\S+|\[sound:.*\]|\S+\.(mp3|ogg|wav|jpe?g|png|gif)|[\da-f-]{24,}|\d{4}-\d\d-\d\d[T ]\d.*|true|false)$/i.test(
    text,
  )
}

/** Each with the share of a column's filled cells that must pass. */
const KINDS: [ColumnRole, number, (text: string) => boolean][] = [
  ['ignored', 0.9, matches(/^(?:#|№|p{1,2}\.|S\.|стр\.|с\.)? ?\(?\d[\d.,/–-]*[a-z]?\)?$|^[^\p{L}\d]$/iu)],
  ['ignored', 0.9, isMachineText],
  ['ignored', 0.9, (text) => /^[_.…\s]{3,}$/.test(text)],
  ['article', 0.8, (text) => text.length <= LONGEST_MARK && text.split(/ ?[/,] ?/).every((word) => ARTICLE.test(word))],
  ['partOfSpeech', 0.7, isPartOfSpeech],
  [
    'level',
    0.8,
    matches(/^(?:[ABC][12][+.]?\d?|(?:JLPT )?N[1-5]|HSK ?\d|easy|medium|hard|beginner|intermediate|advanced)$/i),
  ],
  [
    'transcription',
    0.6,
    (text) =>
      !WORD_THEN_SOUND.test(text) &&
      /^[[/][^\]]*[\]/]$|[ˈˌːəɪʊɛɔæʃʒŋɑʌɒɜ]/u.test(text) &&
      wordCount(text) < 6 &&
      /[[/ˈˌːɪʊʃʒɑʌɒɜ]/u.test(text),
  ],
  ['plural', 0.6, matches(/^[¨"]?[-–][¨"]?\p{L}{0,3}$/u)],
]

/** The role that a column's cells show by themselves. */
export function roleByContent(cells: string[]): ColumnRole | undefined {
  const texts = cells.filter(Boolean)
  if (texts.length === 0) return 'ignored'
  return KINDS.find(([, least, test]) => share(texts, test) >= least)?.[0]
}

function isRomanised(text: string): boolean {
  const bare = text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')
  const isPinyin = (word: string) =>
    word.match(/[^aeiouv]*[aeiouv]+(?:ng(?![aeiou])|[nr](?![aeiou]))?\d?|.+/g)?.every((part) => PINYIN.test(part))
  return bare.length <= LONGEST_MARK && (words(bare).every(isPinyin) || words(bare).every((word) => ROMAJI.test(word)))
}

const stem = (word: string) => (word.split(' ').at(-1) ?? '').toLowerCase().slice(0, 4)

/** The role that a column's cells show beside the fronts of their rows. */
export function roleBesideFront(cells: string[], fronts: string[]): ColumnRole | undefined {
  const pairs = cells.flatMap((cell, at) => (cell ? [{ cell, front: fronts[at] ?? '' }] : []))
  if (commonest(fronts.filter(Boolean).map(scriptOf)) === 'cjk') {
    const isReading = (cell: string) =>
      /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(cell)
        ? !/\p{sc=Han}/u.test(cell) || /[(（[]/.test(cell)
        : isRomanised(cell)
    if (share(pairs, ({ cell }) => isReading(cell)) >= 0.75) return 'transcription'
    if (share(pairs, ({ cell, front }) => scriptOf(cell) === 'cjk' && cell.length === front.length) >= 0.9)
      return 'remark'
  }
  const echoes = pairs.filter(({ cell, front }) => front && cell.toLowerCase().includes(stem(front)))
  if (share(pairs, ({ cell }) => /^die \p{Lu}\S+$/u.test(cell)) >= 0.8 && echoes.length * 3 >= pairs.length)
    return 'plural'
  if (echoes.length < pairs.length * 0.6) return undefined
  if (share(echoes, ({ cell, front }) => cell.length > front.length + 6) >= 0.7) return 'example'
  const isInflected = ({ cell, front }: { cell: string; front: string }) => cell !== front && /(s|e|n|er)$/.test(cell)
  return share(pairs, isInflected) >= 0.75 ? 'plural' : undefined
}

/** For a column that is neither side and has shown no role so far. */
export function spareRole(cells: string[]): ColumnRole {
  const texts = cells.filter(Boolean)
  const length = mean(texts.map(wordCount))
  if (length >= 3 && share(texts, (text) => /[.!?。]$/.test(text)) >= 0.7) return 'example'
  return isRepetitive(texts) && length <= 4 ? 'tags' : 'remark'
}

export function isRepetitive(cells: string[]): boolean {
  const texts = cells.filter(Boolean)
  return texts.length >= 4 && new Set(texts).size <= Math.max(1, texts.length / 3)
}
