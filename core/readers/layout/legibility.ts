import type { Doubt } from '../reading.ts'
import type { Word } from './page.ts'

/** A glyph with no known letter comes out as U+FFFD. */
export function doubtAbout(words: readonly Word[]): Doubt | undefined {
  return words.some((word) => word.unsure || word.text.includes('\ufffd')) ? 'unsure-letters' : undefined
}
