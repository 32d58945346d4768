// Writes fixtures/decks/pictures.tsv from emojibase-data: node --import tsx scripts/make-picture-decks.ts
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { CORRECTIONS, THEMES } from './picture-decks-themes.ts'

interface Emoji {
  hexcode: string
  emoji: string
  label: string
}

type Messages = Record<'groups' | 'subgroups', { key: string; message: string }[]>

/** All that emojibase has, less the regional forms of English and Spanish. */
const LANGUAGES = 'bn da de en es et fi fr hi hu it ja ko lt ms nb nl pl pt ru sv th uk vi zh zh-Hant'.split(' ')

/** Some languages name what is drawn, such as "a wolf's face", where English names the thing. */
const NAMES_THE_DRAWING =
  /морда|мордочка|голова|обличчя|^(cara|rosto|tête|faccia|muso|mặt(?! trời)|muka|głowa) |gesicht|ansigt|ansikte|fjes|gezicht|naama|veidas|snukis|nägu|の顔|얼굴|脸|臉|^หน้า(?!ต่าง)|चेहरा|মুখ$/i
/** Longer than this it is a caption, and not a word to learn. Vietnamese writes each syllable apart. */
const MAX_WORDS = { usual: 3, vi: 4 }

const load = createRequire(import.meta.url)
const dataOf = (language: string): Emoji[] => load(`emojibase-data/${language.toLowerCase()}/data.json`)

const english = new Map(dataOf('en').map((emoji) => [emoji.label, emoji]))
const columns = LANGUAGES.map((language) => {
  const { groups, subgroups }: Messages = load(`emojibase-data/${language.toLowerCase()}/messages.json`)
  return {
    language,
    labels: new Map(dataOf(language).map(({ hexcode, label }) => [hexcode, label])),
    titles: new Map([...groups, ...subgroups].map(({ key, message }) => [key, message])),
  }
})

function wordFor(language: string, given = ''): string {
  // Of `Lehrer(in)` or `Koch/Köchin`, the first form will do.
  const label = given.replace(/\(\p{L}+\)$|\/.*/u, '').trim()
  const isCaption = label.split(' ').length > (language === 'vi' ? MAX_WORDS.vi : MAX_WORDS.usual)
  return isCaption || NAMES_THE_DRAWING.test(label) || /[():]/.test(label) ? '' : label
}

function titleFor(language: string, [first = '', ...rest]: string = ''): string {
  return first.toLocaleUpperCase(language) + rest.join('')
}

const rows = THEMES.flatMap(({ key, picture, title, labels }) => [
  [
    key,
    picture,
    ...columns.map(({ language, titles }) => CORRECTIONS[language]?.[title] ?? titleFor(language, titles.get(title))),
  ],
  ...labels.split(/,\s+/).map((label) => {
    const emoji = english.get(label)
    if (!emoji) throw new Error(`No emoji is called “${label}”`)
    const words = columns.map(
      ({ language, labels }) => CORRECTIONS[language]?.[label] ?? wordFor(language, labels.get(emoji.hexcode)),
    )
    return [key, emoji.emoji, ...words]
  }),
])

const lines = [['theme', 'picture', ...LANGUAGES], ...rows].map((cells) => `${cells.join('\t')}\n`)
writeFileSync(new URL('../fixtures/decks/pictures.tsv', import.meta.url), lines.join(''))
