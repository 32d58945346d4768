import type { ColumnRole } from '../reading.ts'
import { HEADING_WORDS, LANGUAGE_NICKNAMES, LANGUAGES, NAMING_LANGUAGES } from './heading-words.ts'

export interface Heading {
  role: ColumnRole | 'side'
  /** Equal for headings that translate each other. */
  idea: string
  language?: string
  /** A remark, unless the table has no other meaning. */
  explains?: boolean
}

const LONGEST = { characters: 60, words: 5 }

/** Lower case without accents or punctuation, so that `Part_Of_Speech` and `PARTOFSPEECH` differ only in spaces. */
function plain(text: string): string {
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}#№]+/gu, ' ')
    .trim()
}

function buildDictionary(): Map<string, Heading> {
  const known = new Map<string, Heading>()
  const add = (word: string | undefined, heading: Heading) =>
    word && known.set(plain(word).replaceAll(' ', ''), heading)
  const namers = NAMING_LANGUAGES.split(' ').map((locale) => new Intl.DisplayNames(locale, { type: 'language' }))
  for (const language of LANGUAGES.split(' ')) {
    const names = [...namers, new Intl.DisplayNames(language, { type: 'language' })].map((namer) => namer.of(language))
    const nicknames = LANGUAGE_NICKNAMES[language]?.split('|') ?? []
    for (const name of [language, ...names, ...nicknames]) add(name, { role: 'side', idea: language, language })
  }
  for (const [role, words] of HEADING_WORDS) {
    const explains = words.startsWith('explanation|')
    for (const word of words.split('|')) add(word, { role, idea: words, ...(explains && { explains }) })
  }
  return known
}

let dictionary: Map<string, Heading> | undefined

function lookUp(word: string): Heading | undefined {
  dictionary ??= buildDictionary()
  return dictionary.get(word)
}

/** In a heading of several words the narrowest decides: `Example translation` is an example, `Wrong answer` is wrong. */
const NARROWEST_FIRST: Heading['role'][] = [
  'wrongOption',
  'example',
  'transcription',
  'plural',
  'article',
  'partOfSpeech',
  'level',
  'ignored',
  'tags',
  'back',
  'remark',
  'front',
  'side',
]

/** Chinese, Japanese and Korean put no space between the words of a heading: `中文释义`, `영어단어`. */
function splitCompound(word: string): string[] {
  if (word.length > 8 || lookUp(word) || !/^[\p{sc=Han}\p{sc=Hangul}]/u.test(word)) return [word]
  const cuts = [2, 3, 4].map((at) => [word.slice(0, at), word.slice(at).replace(/^の/, '')])
  return cuts.find((parts) => parts.every(lookUp)) ?? [word]
}

/** What a column with this heading holds, if the heading is a known one. */
export function readHeading(cell: string): Heading | undefined {
  if (cell.length > LONGEST.characters || /[?!]$/.test(cell)) return undefined
  const text = plain(cell)
  const whole = lookUp(text.replaceAll(' ', ''))
  if (whole) return whole

  // Under `Meaning and example` stands above all a meaning.
  const [, first] = /^(\S+) (?:and|und|et|y|и|[&+/]) \S+$/iu.exec(cell) ?? []
  if (first && lookUp(plain(first))?.role === 'back') return lookUp(plain(first))

  const words = text
    .split(/[ \d]+/)
    .flatMap(splitCompound)
    .filter((word) => word.length > 2 || /\P{ASCII}/u.test(word) || lookUp(word)?.language)
  const known = words.flatMap((word) => lookUp(word.replace(/(?<=ふりがな).+/, '')) ?? [])
  const isOnlyCodes = words.every((word) => /^[a-z]{2}$/.test(word))
  // `el` and `la` before a noun are articles, not Greek and Latin.
  const isNoun = known.length === 1 && /^\p{L}\p{Ll} \p{L}/u.test(cell) && known[0] === lookUp(text.slice(0, 2))
  if (isNoun || words.length > LONGEST.words || known.length * 2 < words.length || isOnlyCodes) return undefined
  const role = NARROWEST_FIRST.find((narrow) => known.some((heading) => heading.role === narrow))
  const language = known.find((heading) => heading.language)?.language
  const idea = `${known.map((heading) => heading.idea)}${text.replace(/\D/g, '')}`
  const explains = role === 'remark' && known.some((heading) => heading.explains)
  return role && { role, idea, language, ...(explains && { explains }) }
}

/** The letter or number of a heading such as `B`, `Option 2` or `Answer C`, as a place from 0. */
export function optionPlace(heading: string | undefined): number | undefined {
  const [, name = '', key] = /^(?:(\p{L}{2,}) ?)??([a-h1-8])$/u.exec(plain(heading ?? '')) ?? []
  const { idea = '' } = lookUp(name) ?? {}
  return key && (name === '' || /^(option|answer)\|/.test(idea)) ? keyPlace(key) : undefined
}

/** `b`, `B)` and `2` all name the second option. */
export function keyPlace(key: string): number | undefined {
  const mark = /^(?:option ?)?\(?([a-h1-8])[.)]?$/i.exec(key)?.[1]?.toLowerCase()
  return mark ? Math.max('abcdefgh'.indexOf(mark), '12345678'.indexOf(mark)) : undefined
}

const NUMBERED_SECTION =
  /^(?:(?:lesson|unit|chapter|part|week|day|section|module|topic|lektion|kapitel|teil|leçon|chapitre|unité|lección|unidad|tema|lezione|capitolo|lekcja|lekce|урок|глава|тема|раздел|розділ|bài) ?\d+(?![\p{L}\d])|第.{1,3}[課课章])/iu

export function isNumberedSection(text: string): boolean {
  return text.length <= LONGEST.characters && NUMBERED_SECTION.test(text)
}

/** The name of the section that this lone piece of text opens, if it looks like a heading. */
export function sectionName(text: string): string | undefined {
  if (text.length > LONGEST.characters) return undefined
  const isCapitals = /\p{Lu}{4}/u.test(text) && !/\p{Ll}/u.test(text)
  const isMarked = /^(#{1,6} |[=*-]{2}|\[.*\]$)|[:：]$/.test(text)
  if (!isCapitals && !isMarked && !isNumberedSection(text)) return undefined
  return text.replace(/^[#=*[\s-]+|[=*\]:：\s-]+$/g, '') || undefined
}
