import { runsOf, share } from '../../../lib/statistics.ts'
import type { Doubt } from '../reading.ts'
import type { Page, Word } from './page.ts'

/** The shares of a page's words, and of its lines, that must be junk for it to count as garbled. */
const GARBLED = { words: 0.22, lines: 0.45 }

/** What a glyph with no known letter comes out as. Private-use characters are bullets when they stand alone. */
const UNMAPPED = /[\p{Cc}\ufffd]|\p{Co}{2}|\p{Co}\p{L}|\p{L}\p{Co}/u
const JUNK = [
  UNMAPPED,
  // Signs that no spelling has among its letters, and accents that lost their letter.
  /\p{L}[\^\\{}<>$%#@€£¤§¶÷×◊˙¯˘˚¸˛±¬]+\p{L}|\p{L}[!?";]+\p{Ll}.*[^\p{L}]\p{L}|[÷◊˙¯˘˚¸˛¬]\p{L}/u,
  // Another alphabet read as Western European.
  /[À-ÿ]{4}|[ÃÐÑ][\u0080-¿]/u,
  /\p{Ll}\p{Lu}+\p{Ll}{1,2}\p{Lu}|[^\p{L}\p{N}\s]{2}\p{L}{1,2}[^\p{L}\p{N}\s]{3}/u,
]

export function doubtAbout(words: readonly Word[]): Doubt | undefined {
  return words.some((word) => word.unsure || UNMAPPED.test(word.text)) ? 'unsure-letters' : undefined
}

/** Whether the text layer holds something other than the words that the page shows. */
export function isGarbled({ words }: Page): boolean {
  const isJunk = ({ text }: { text: string }) => JUNK.some((pattern) => pattern.test(text))
  const lines = runsOf(words, (word, previous) => Math.abs(word.baseline - previous.baseline) > word.size)
  const scraps = share(
    words,
    ({ text }) => !/\p{L}{3}|\p{N}|\p{Lo}/u.test(text) && text.length > 1 && /[^\p{L}._…–—=-]/u.test(text),
  )
  const junk = share(words, isJunk)
  return (
    junk > GARBLED.words ||
    (junk > GARBLED.words / 6 && junk + scraps > 1.5 * GARBLED.words) ||
    share(lines, (line) => line.some(isJunk)) > GARBLED.lines
  )
}
