import { commonest, mean, share, wordCount } from '../../../lib/statistics.ts'
import type { ColumnRole } from '../reading.ts'
import { scriptOf } from './script.ts'

const ARTICLE =
  /^(?:der|die|das|le|la|les|l['’]|un|une|el|los|las|una|il|lo|gli|i|uno|o|a|os|as|um|uma|de|het|en|ett|et|ei|att|å|to|the|an|ο|η|το|ὁ|ἡ|τό)$/i

const PARTS_OF_SPEECH =
  'n|v|vt|vi|vb|a|adj|ad|adv|prep|pron|conj|interj|int|num|det|art|aux|part|phr|pn|m|f|nt|nm|nf|pl|mf|masc|fem|neut|noun|verb|adjective|adverb|preposition|pronoun|conjunction|interjection|numeral|number|determiner|article|particle|phrase|phrasal|modal|idiom|expression|proper|masculine|feminine|neuter|nomen|substantiv|adjektiv|präposition|nom|verbe|adjectif|adverbe|sustantivo|verbo|adjetivo|adverbio|сущ|гл|глаг|прил|нар|нареч|предл|мест|союз|существительное|глагол|прилагательное|наречие|名|動|形|副|名詞|動詞|形容詞|副詞|名词|动词|形容词|副词'
const PART_OF_SPEECH = new RegExp(`^(?:${PARTS_OF_SPEECH})s?$`, 'i')
const PINYIN = /^(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?[aeiouv]{1,3}(?:ng?)?|er)[1-5]?$/
const ROMAJI = /^(?:(?:s?sh|[tc]?ch|t?ts|(?:kk|ss|tt|pp|[kgsztdnhbpmrfjw])y?|y)?[aeiou]|n(?![aeiouy]))+$/
const WORD_THEN_SOUND = /^[^[/]*\p{L}{3}[^[/]*\s[[/]/u
const LONGEST_MARK = 40
const LONGEST_SOUND = 120

const words = (text: string) => text.split(/[^\p{L}\d]+/u).filter(Boolean)
const matches = (pattern: RegExp) => (text: string) => text.length <= LONGEST_MARK && pattern.test(text)

export function isPartOfSpeech(text: string): boolean {
  const parts = text.length <= LONGEST_MARK ? words(text) : []
  return parts.length > 0 && parts.every((word) => PART_OF_SPEECH.test(word))
}

export function isMachineText(text: string): boolean {
  return /^(https?:\/\/\S+|\[sound:.*\]|\S+\.(mp3|ogg|wav|jpe?g|png|gif)|[\da-f-]{24,}|\d{4}-\d\d-\d\d[T ]\d.*|true|false)$/i.test(
    text,
  )
}

/** Each with the share of a column's filled cells that must pass. */
const KINDS: [ColumnRole, number, (text: string) => boolean][] = [
  ['ignored', 0.9, matches(/^(?:#|№|p{1,2}\.|S\.|стр\.|с\.)? ?\(?\d[\d.,/–-]*[a-z]?\)?$|^[^\p{L}\d]$|^[\d.,]+ ?%$/iu)],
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
      text.length <= LONGEST_SOUND &&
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
  if (areShortArticles(texts)) return 'article'
  return (
    KINDS.find(([, least, test]) => share(texts, test) >= least)?.[0] ??
    (areGrammar(texts) ? 'partOfSpeech' : undefined)
  )
}

/** Learners of German write `r`, `e` and `s` for `der`, `die` and `das`. */
function areShortArticles(texts: string[]): boolean {
  return isRepetitive(texts) && texts.every((text) => /^[res](?:\/[res])?$/.test(text))
}

/** `n [C]`, `verb 3`, `irregular verb`: a part of speech, with only a few other words in the whole column. */
function areGrammar(texts: string[]): boolean {
  if (share(texts, (text) => text.length <= LONGEST_MARK && words(text).some(isPartOfSpeech)) < 0.7) return false
  return (
    new Set(texts.flatMap(words).filter((word) => /\D/.test(word) && !isPartOfSpeech(word))).size <= texts.length / 3
  )
}

export function isQuestions(cells: string[]): boolean {
  return share(cells, (cell) => /[?？:]$|___|\.\.\.|…/.test(cell)) >= 0.6
}

export function isCounting(cells: string[]): boolean {
  const numbers = cells.filter(Boolean).map((cell) => Number(cell.replace(/[.)]$/, '')))
  return numbers.length > 3 && share(numbers.slice(1), (number, above) => number - 1 === numbers[above]) >= 0.8
}

function isRomanised(text: string): boolean {
  const bare = text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')
  const isPinyin = (word: string) =>
    word.match(/[^aeiouv]*[aeiouv]+(?:ng(?![aeiou])|[nr](?![aeiou]))?\d?|.+/g)?.every((part) => PINYIN.test(part))
  return (
    bare.length <= LONGEST_MARK &&
    !bare.startsWith('to ') &&
    (words(bare).every(isPinyin) || words(bare).every((word) => ROMAJI.test(word)))
  )
}

function isReading(text: string): boolean {
  if (!/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return isRomanised(text)
  return !/\p{sc=Han}/u.test(text) || /[(（[]/.test(text)
}

/** Whether these cells give in kana or pinyin what the others write in Han characters. */
export function isReadingOf(cells: string[], written: string[]): boolean {
  const hasHan = (text: string) => /\p{sc=Han}/u.test(text)
  return share(written.filter(Boolean), hasHan) >= 0.5 && share(cells.filter(Boolean), isReading) >= 0.75
}

/** The start of a term's longest word, which its forms and examples repeat. */
export function stem(term: string): string {
  const longest = words(term.replace(/(?<=.)[(,].*/, '')).reduce((a, b) => (b.length >= a.length ? b : a), '')
  return (longest || term).toLowerCase().slice(0, 4)
}

/** The role that a column's cells show beside the fronts of their rows. */
export function roleBesideFront(cells: string[], fronts: string[]): ColumnRole | undefined {
  const pairs = cells.flatMap((cell, at) => (cell ? [{ cell, front: fronts[at] ?? '' }] : []))
  if (commonest(fronts.filter(Boolean).map(scriptOf)) === 'cjk') {
    if (share(pairs, ({ cell }) => isReading(cell)) >= 0.75) return 'transcription'
    if (share(pairs, ({ cell, front }) => scriptOf(cell) === 'cjk' && cell.length === front.length) >= 0.9)
      return 'remark'
  }
  const echoes = pairs.filter(({ cell, front }) => front && cell.toLowerCase().includes(stem(front)))
  if (share(pairs, ({ cell }) => /^die \p{Lu}\S+$/u.test(cell)) >= 0.8 && echoes.length * 3 >= pairs.length)
    return 'plural'
  // A definition seldom uses its word, so a few sentences that do show a column of examples.
  if (echoes.length < pairs.length * (spareRole(cells) === 'example' ? 0.35 : 0.6)) return undefined
  if (share(echoes, ({ cell, front }) => cell.length > front.length + 6) >= 0.7) return 'example'
  const isInflected = ({ cell }: { cell: string }) => /(s|e|n|er)$/.test(cell)
  return share(pairs, isInflected) >= 0.75 && share(pairs, ({ cell, front }) => cell === front) < 0.5
    ? 'plural'
    : undefined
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
