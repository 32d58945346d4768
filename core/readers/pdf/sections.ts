import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { groupBy, median, runsOf, tally } from '../../../lib/statistics.ts'
import { inReadingOrder } from '../layout/direction.ts'
import type { Word } from '../layout/page.ts'
import type { Inspection } from '../reading.ts'
import { withoutControls } from '../tidy.ts'
import { formatPageRanges } from './page-range.ts'
import type { PdfPage } from './read-page.ts'

interface Start {
  title: string
  page: number
  /** Set where the section before it is known to run on to this page. */
  isMidPage?: boolean
}

type Outline = Awaited<ReturnType<PDFDocumentProxy['getOutline']>>

const SECTIONS = { most: 60, titleLength: 80 }
/** A heading's size is in sizes of the body type. One that comes again and again is a running head. */
const HEADING = { size: 1.2, mostWords: 14, mostRepeats: 2, linesAbove: 2 }

/** The parts of a document that a learner may choose among: from its bookmarks, or else from its largest headings. */
export async function findSections(pdf: PDFDocumentProxy, pages: PdfPage[]): Promise<Inspection['sections']> {
  const marked = await fromOutline(pdf)
  const [starts, lastPage] = isUseful(marked)
    ? [marked, pdf.numPages]
    : [fromHeadings(pages), pages.at(-1)?.number ?? 0]
  if (!isUseful(starts)) return undefined
  // The list is often the end of a book, so it is the last sections that are kept.
  const shown = starts.toSorted((a, b) => a.page - b.page).slice(-SECTIONS.most)
  return shown.map(({ title, page }, index) => {
    const next = shown[index + 1]
    const to = next ? Math.max(page, next.page - (next.isMidPage ? 0 : 1)) : lastPage
    const clean = [...withoutControls(title).replace(/\s+/g, ' ').trim()].slice(0, SECTIONS.titleLength).join('')
    return { title: clean, pages: formatPageRanges([{ from: page, to }]) }
  })
}

function isUseful(starts: Start[]): boolean {
  return new Set(starts.map(({ page }) => page)).size > 1
}

async function fromOutline(pdf: PDFDocumentProxy): Promise<Start[]> {
  let items: Outline = (await pdf.getOutline().catch(() => undefined)) ?? []
  // A lone bookmark at the top is the document's title.
  while (items.length === 1) items = items[0]?.items ?? []
  const starts = await Promise.all(
    items.map(({ title, dest }) =>
      startAt(pdf, dest).then(
        (start) => (start && title.trim() ? [{ ...start, title }] : []),
        () => [],
      ),
    ),
  )
  return starts.flat()
}

/** Fails for a bookmark that points nowhere. */
async function startAt(pdf: PDFDocumentProxy, destination: Outline[number]['dest']) {
  const [target, view, ...place] =
    (typeof destination === 'string' ? await pdf.getDestination(destination) : destination) ?? []
  if (target === undefined) return undefined
  const page = 1 + (typeof target === 'number' ? target : await pdf.getPageIndex(target))
  const [, bottom = 0, , top = 0] = (await pdf.getPage(page)).view
  const y = view?.name === 'XYZ' ? place[1] : view?.name === 'FitH' ? place[0] : undefined
  return { page, isMidPage: typeof y === 'number' && y > bottom && y < top - (top - bottom) / 4 }
}

function fromHeadings(pages: PdfPage[]): Start[] {
  const bodySize = median(pages.flatMap(({ words }) => words.map(({ size }) => size)))
  const headings = pages.flatMap(({ words, number }) =>
    runsOf(words, (word, previous) => Math.abs(word.size - previous.size) > 0.5 || isFarBelow(word, previous))
      .filter((run) => run[0].size >= HEADING.size * bodySize && run.length <= HEADING.mostWords)
      .map((run) => {
        const above = new Set(
          words.filter(({ baseline }) => baseline < run[0].baseline - 1).map(({ baseline }) => Math.round(baseline)),
        )
        const title = inReadingOrder(run, false)
          .map(({ text }) => text)
          .join(' ')
        return { title, page: number, size: Math.round(run[0].size), isMidPage: above.size > HEADING.linesAbove }
      })
      .filter(({ title }) => /\p{L}/u.test(title)),
  )
  const repeats = tally(headings, ({ title }) => title)
  const sizes = groupBy(
    headings.filter(({ title }) => (repeats.get(title) ?? 0) <= HEADING.mostRepeats),
    ({ size }) => size,
  )
  const levels = [...sizes].sort(([a], [b]) => b - a).map(([, level]) => level)
  return levels.find((level) => isUseful(level) && level.length <= Math.min(SECTIONS.most, 4 * pages.length)) ?? []
}

function isFarBelow(word: Word, previous: Word): boolean {
  return Math.abs(word.baseline - previous.baseline) > 1.5 * word.size
}
