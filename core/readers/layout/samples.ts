import { best, sum } from '../../../lib/statistics.ts'
import type { LinedPage } from './furniture.ts'
import type { Line } from './lines.ts'
import type { Word } from './page.ts'
import { looksListed } from './proposal.ts'

const SAMPLES = {
  /** A document with no more lines than this is its own sample. */
  wholeLines: 200,
  lines: 70,
  words: 400,
  pages: 8,
  /** Of a page's lines, the share that must be unread and look like a list for it to be tried. */
  listLines: 0.2,
}

/** The pages around the one that looks most like an unread list. */
export function pickSample(pages: LinedPage[], taken: ReadonlySet<Word>, tried: ReadonlySet<LinedPage>): LinedPage[] {
  const free = pages.map((page) =>
    tried.has(page) ? [] : page.lines.filter(({ words }) => words.some((word) => !taken.has(word))),
  )
  const isShort = sum(pages.map(({ lines }) => lines.length)) <= SAMPLES.wholeLines
  if (isShort) return free.flat().length > 2 * Math.sign(taken.size) ? pages : []
  const scores = pages.map(({ lines }, at) => (free[at] ?? []).filter(looksListed).length / Math.max(lines.length, 4))
  const around = (at: number) => sum(scores.slice(Math.max(0, at - 1), at + 3)) + (scores[at] ?? 0)
  const listed = [...scores.keys()].filter(
    (at) => (scores[at] ?? 0) >= (taken.size + tried.size > 0 ? SAMPLES.listLines : 0),
  )
  const start = best(listed, around)
  return start === undefined ? [] : pagesFrom(start, pages, free)
}

/** The pages at this share of the document. */
export function sampleAt(place: number, pages: LinedPage[]): LinedPage[] {
  const lines = pages.map((page) => page.lines)
  return pagesFrom(Math.floor(place * pages.length), pages, lines)
}

/** Enough pages for a contest. `free` has the unread lines of each page. */
function pagesFrom(start: number, pages: LinedPage[], free: Line[][]): LinedPage[] {
  // Double-sided cards and slides go in twos.
  const from = (free[start]?.length ?? 0) < SAMPLES.lines / 3 ? start - (start % 2) : start
  const isSmall = (lines: Line[]) =>
    lines.length < SAMPLES.lines && sum(lines.map(({ words }) => words.length)) < SAMPLES.words
  let to = start + 1
  while (
    to < free.length &&
    to - from < SAMPLES.pages &&
    (isSmall(free.slice(from, to).flat()) || (from % 2 === 0 && to % 2 === 1 && to - from > 2))
  )
    to++
  return pages.slice(from, to)
}
