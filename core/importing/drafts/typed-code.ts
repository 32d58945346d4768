import type { NoteContent } from '../../decks/note-content.ts'
import { fenced, splitAtFences } from '../../decks/rich/code.ts'
import { maskFormulas } from '../../decks/rich/formulas.ts'

const CODE_MARK = '\ufdd5'
const DASH = /\s[-–—]\s/g
/** With more lines of words around the code, a message is read as a list. */
const MOST_LINES = 3

/**
 * A message that is one card with a block of code on either side. The sides part at the one dash outside the code, or
 * without a dash, between the words and the code.
 */
export function readCodeCard(message: string): NoteContent | undefined {
  const stretches = splitAtFences(message.replace(/( [-–—]) (?=```)/, '$1\n').replace(/``` (?=[-–—] )/, '```\n'))
  const blocks = stretches.filter(({ isCode }) => isCode).map(({ text, language }) => fenced(text, language))
  const outline = stretches
    .map(({ text, isCode }) => (isCode ? CODE_MARK : text))
    .join('\n')
    .trim()
  const lineCount = outline.split('\n').filter((line) => line.trim() && line !== CODE_MARK).length
  if (blocks.length === 0 || lineCount === 0 || lineCount > MOST_LINES) return undefined

  const dashes = [...maskFormulas(outline).matchAll(DASH)]
  if (dashes.length > 1 || (dashes.length === 0 && (blocks.length > 1 || lineCount > 1))) return undefined
  // A whole list may be pasted between fences, under its title.
  if (
    dashes.length === 0 &&
    blocks[0]
      ?.split('\n')
      .slice(1, -1)
      .every((line) => /^[^=(]+ [-–—] \p{L}/u.test(line))
  )
    return undefined
  const at = dashes[0]?.index ?? outline.indexOf('\n')
  const [front = '', back = ''] = [outline.slice(0, at), outline.slice(at + (dashes[0] ? 3 : 1))].map((side) =>
    side.trim().replaceAll(CODE_MARK, () => blocks.shift() ?? ''),
  )
  return front && back ? { front, back } : undefined
}
