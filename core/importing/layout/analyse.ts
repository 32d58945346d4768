import type { Reading, ReadResult, Skipped } from '../reading.ts'
import { findContents } from './contents.ts'
import { withoutDecorations } from './decorations.ts'
import { type LinedPage, withoutFurniture } from './furniture.ts'
import { markSpeltHyphens } from './hyphens.ts'
import type { Page } from './page.ts'
import { readContents } from './read-contents.ts'
import { readSheets } from './sheets.ts'
import { withSpreadsJoined } from './spreads.ts'
import { share, sum } from './statistics.ts'

/** A rival must find these shares of the rows and of the same fronts, and leave at most this share of the loose ends. */
const RIVAL = { rows: 0.95, fronts: 0.2, looseEnds: 0.6 }

/** Finds the notes on a document's pages. */
export function analyse(pages: Page[]): ReadResult {
  const { pages: plain, ruby } = withoutDecorations(pages)
  const { body, furniture } = withoutFurniture(markSpeltHyphens(plain))
  const result = readBody(body)
  if (!result.ok) return result
  const skipped = [
    ...result.reading.skipped,
    ...ruby.map((text): Skipped => ({ text, reason: 'comment' })),
    ...furniture.map((text): Skipped => ({ text, reason: 'page-furniture' })),
  ]
  return { ok: true, reading: { ...result.reading, skipped } }
}

function readBody(pages: LinedPage[]): ReadResult {
  const cards = readSheets(pages)
  if (cards) return { ok: true, reading: { rows: cards, skipped: [] } }

  const [likeliest, rival] = findContents(withSpreadsJoined(pages))
  const first = readContents(likeliest, pages.length)
  if (!rival || !first.ok || looseEndsOf(first.reading) === 0) return first
  const second = readContents(rival, pages.length)
  return second.ok && beats(second.reading, first.reading) ? second : first
}

function beats(rival: Reading, reading: Reading): boolean {
  const fronts = new Set(rival.rows.map(({ note }) => note.front))
  return (
    share(reading.rows, ({ note }) => fronts.has(note.front)) >= RIVAL.fronts &&
    rival.rows.length >= RIVAL.rows * reading.rows.length &&
    looseEndsOf(rival) <= RIVAL.looseEnds * looseEndsOf(reading)
  )
}

/** How much skipped text begins in the middle of a sentence, and so was probably cut from its card. */
function looseEndsOf({ skipped }: Reading): number {
  return sum(skipped.map(({ text }) => (/^\p{Ll}/u.test(text) ? text.length : 0)))
}
