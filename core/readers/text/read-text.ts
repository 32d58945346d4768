import type { Limits } from '../../limits.ts'
import { isHtmlDeeperThan, tooDeep } from '../nesting.ts'
import type { Choice, ReadResult } from '../reading.ts'
import { refusalFrom } from '../refused.ts'
import { tidy, withoutControls } from '../tidy.ts'
import type { Declared, Document } from './document.ts'
import { asksInHeadings } from './layouts/headed.ts'
import { takeMarkdownTables } from './markdown-tables.ts'
import { readFoldOuts } from './notes/fold-outs.ts'
import { readLogseq } from './notes/logseq.ts'
import { readObsidian } from './notes/obsidian.ts'
import { readObsidianToAnki } from './notes/obsidian-to-anki.ts'
import { readPleco } from './notes/pleco.ts'
import { sampleOf, unwrapLines } from './rank-layouts.ts'
import { readDocument } from './read-document.ts'
import { readExported } from './read-exported.ts'

/** Tools whose files say which parts are cards. The first that knows the text reads it. */
const TOOLS: [name: string, read: (text: string) => Declared['reading'] | undefined][] = [
  ['deckhand', readExported],
  ['pleco', readPleco],
  ['logseq', readLogseq],
  ['obsidian-to-anki', readObsidianToAnki],
  ['obsidian', readObsidian],
  ['fold-outs', readFoldOuts],
]

/** Cells may hold HTML, and one may leave a tag open, so the lines of a list are measured one by one. */
function checkNesting(text: string, limits: Limits): void {
  if (!text.includes('<')) return
  const pieces = /^\s*<(?:\?xml|(?!.*[\t,;]))/.test(text) ? [text] : text.split('\n')
  // Quizlet's separators may look like tags, and are never closed.
  const isDeep = (piece: string) =>
    /<(?:div|span|p|b|i|u|ul|ol|table|font|details|blockquote|plecoflash)\b/i.test(piece) &&
    isHtmlDeeperThan(piece, limits.nestingDepth)
  if (pieces.some(isDeep)) throw tooDeep(limits)
}

export function documentFromText(given: string, limits: Limits): Document {
  const text = withoutControls(given).replace(/^\s*\n/, '')
  checkNesting(text, limits)
  for (const [name, read] of TOOLS) {
    const reading = read(text)
    if (reading?.rows.length) return { tables: [], text, declared: { name, reading } }
  }
  if (asksInHeadings(sampleOf(text))) return { tables: [], text }
  return takeMarkdownTables(unwrapLines(text))
}

/** Reads a list in any text layout, from a single line up. */
export function readText(text: string, limits: Limits, choice?: Choice): ReadResult {
  try {
    return tidy(readDocument(documentFromText(text, limits), { limits, choice }), limits)
  } catch (error) {
    return refusalFrom(error)
  }
}
