import { fold } from '../../../lib/fold.ts'
import type { Finding, Picking } from '../../assistant/prompts/cards.ts'
import type { NewRow } from '../../importing/drafts/rows.ts'
import { rowsOf, wordKey } from './written-rows.ts'

export const PART_CHARACTERS = 6000

/** A dictionary form may differ from the text's in this many last letters. */
const STEM = { ending: 3, shortest: 4 }

/** Cuts after a sentence or a line where one is near, else at a space, and loses nothing. */
export function partsOf(text: string): string[] {
  const [least, most] = [PART_CHARACTERS / 2, PART_CHARACTERS]
  const part = new RegExp(
    `.{1,${most}}$|.{${least},${most - 1}}[.!?。\\n]|.{${least},${most - 1}}\\s|.{${most}}`,
    'gsu',
  )
  return (text.match(part) ?? []).filter((each) => each.trim())
}

/** Blind to punctuation, and to a word's being broken at the end of a line. */
function searchable(text: string): string {
  return fold(text.replace(/-\n/g, ''))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()
}

/** A card that nothing in the text bears out is left out, and one whose term is not there is flagged. */
export function groundedRows(findings: readonly Finding[], text: string, picking: Picking): NewRow[] {
  const source = searchable(text)
  const occurs = (words: string): boolean => words !== '' && source.includes(words)
  return rowsOf(findings).map((row, at) => {
    if (row.leftOut) return row
    const term = searchable(picking === 'vocabulary' ? wordKey(row.note) : row.note.back)
    if (occurs(term.slice(0, Math.max(STEM.shortest, term.length - STEM.ending)))) return row
    return occurs(searchable(findings[at]?.quote ?? ''))
      ? { ...row, doubt: 'unsure-model' }
      : { ...row, leftOut: 'not-in-text' }
  })
}
