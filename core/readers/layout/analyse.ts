import type { Reading, ReadOptions, ReadResult, Skipped } from '../reading.ts'
import { findContents } from './contents.ts'
import { withoutDecorations } from './decorations.ts'
import { type LinedPage, withoutFurniture } from './furniture.ts'
import { markSpeltHyphens } from './hyphens.ts'
import type { Page } from './page.ts'
import { readContents } from './read-contents.ts'
import { readSheets } from './sheets.ts'
import { withSpreadsJoined } from './spreads.ts'

const RIVAL = {
  /** It must find this share of the rows, and leave at most this share of the loose ends. */
  rows: 0.95,
  looseEnds: 0.6,
  /** It may change so many fronts for each loose end. */
  changedFronts: 3,
}

/** Finds the notes on a document's pages. */
export function analyse(pages: Page[], _options: Pick<ReadOptions, 'choice' | 'inspect'> = {}): ReadResult {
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
  if (!rival || !first.ok || looseEndsOf(first.reading).length === 0) return first
  const second = readContents(rival, pages.length)
  return second.ok && beats(second.reading, first.reading) ? second : first
}

function beats(rival: Reading, reading: Reading): boolean {
  const fronts = new Set(rival.rows.map(({ note }) => note.front))
  const changed = reading.rows.filter(({ note }) => !fronts.has(note.front))
  const [left = [], mended = []] = [rival, reading].map(looseEndsOf)
  return (
    rival.rows.length >= RIVAL.rows * reading.rows.length &&
    changed.length <= RIVAL.changedFronts * mended.length &&
    left.join('').length <= RIVAL.looseEnds * mended.join('').length
  )
}

/** Skipped text that begins in the middle of a sentence, and so was probably cut from its card. */
function looseEndsOf({ skipped }: Reading): string[] {
  return skipped.map(({ text }) => text).filter((text) => /^\p{Ll}/u.test(text))
}
