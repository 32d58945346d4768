import { fold } from '../../../lib/fold.ts'
import type { Picking, QuotedCard } from '../../assistant/prompts/cards.ts'
import type { NewRow } from '../../importing/drafts/rows.ts'
import { rowsOf, wordKey } from './written-rows.ts'

export const PART_CHARACTERS = 6000

/** A dictionary form may differ from the text's in this many last letters. */
const STEM = { ending: 3, shortest: 4 }

/** Cuts after a sentence or a line where one is near, else at a space, and loses nothing. */
export function partsOf(text: string, most = PART_CHARACTERS): string[] {
  const least = Math.floor(most / 2)
  const part = new RegExp(
    `.{1,${most}}$|.{${least},${most - 1}}[.!?。\\n]|.{${least},${most - 1}}\\s|.{${most}}`,
    'gsu',
  )
  return (text.match(part) ?? []).filter((each) => each.trim())
}

/** Normalises text for matching: ignores punctuation and hyphenation at line ends. */
function searchable(text: string): string {
  return fold(text.replace(/-\n/g, ''))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()
}

/**
 * Guards against invented cards. One whose term is not in the text is flagged, or left out if its quote is not either.
 */
export function groundedRows(findings: readonly QuotedCard[], text: string, picking: Picking): NewRow[] {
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
