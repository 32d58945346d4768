import { fold } from '../../lib/fold.ts'
import { rulesFor } from '../study/answers/languages.ts'

/** Lengths in letters. The rules prefer false positives, which only fall back to the local hint. */
const FORMS = { shortestStem: 3, longestEnding: 3, shortestInCompound: 4 }

/** Scripts in which a word's end cannot be seen, since no space or a particle follows it. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u
const SPELT_OUT = /(?<!\p{L})\p{L}(?:[-.,·*_ ]+\p{L}(?!\p{L}))+/gu
const VOWELS = /[aeiouyаеиоуыэюя]+/g

/** Whether a hint holds a word of the answer: as it is, inflected, inside a compound or spelt out. */
export function givesAway(hint: string, answers: readonly string[], language?: string): boolean {
  const text = fold(hint).replace(/\p{Cf}/gu, '')
  const said = [...wordsOf(text), ...(text.match(SPELT_OUT) ?? []).map((letters) => wordsOf(letters).join(''))]
  return answers
    .flatMap((answer) => revealingWords(answer, language))
    .some((word) =>
      UNSPACED.test(word) ? text.includes(unspacedStem(word)) : said.some((other) => isFormOf(word, other)),
    )
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

/** The words that would reveal the answer: not articles, particles or bracketed text, unless there is nothing else. */
function revealingWords(answer: string, language: string | undefined): string[] {
  const articles = rulesFor(language).articles.flat()
  const meanings = fold(answer)
    .replace(/(?<=\S) \([^()]*\)/g, '')
    .split(/[,;/]/)
  return meanings.map(wordsOf).flatMap((words) => {
    const bare = words.filter((word) => !articles.includes(word))
    const long = bare.filter((word) => word.length >= FORMS.shortestStem || UNSPACED.test(word))
    return [long, bare].find((some) => some.length > 0) ?? words
  })
}

/** Japanese inflects in the kana after a word's kanji, and Korean in place of a last 다. */
function unspacedStem(word: string): string {
  return word.replace(/(?<=\p{sc=Han})\p{sc=Hiragana}+$|(?<=.)다$/u, '')
}

function isFormOf(word: string, other: string): boolean {
  if (word.length < FORMS.shortestStem) return other === word
  const stem = word.slice(0, Math.max(FORMS.shortestStem, word.length - FORMS.longestEnding))
  const isInflected = other.includes(stem) && other.length <= word.length + FORMS.longestEnding + 1
  // A short stem turns up inside many words, so only a prefix such as ge- may stand before it.
  if (isInflected && [0, 2].includes(other.indexOf(stem))) return true
  if (word.length >= FORMS.shortestInCompound && other.includes(word)) return true
  const hasOtherVowels = other.length === word.length && other.replace(VOWELS, '*') === word.replace(VOWELS, '*')
  return hasOtherVowels || (word.endsWith('y') && other.startsWith(`${word.slice(0, -1)}ie`))
}
