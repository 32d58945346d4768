import { tally } from '../../../lib/statistics.ts'
import type { Limits } from '../../limits.ts'
import type { Grid } from '../columns/grid.ts'
import type { Skipped } from '../reading.ts'
import { type Document, plainTextOf } from '../text/document.ts'
import { withoutEmphasis } from '../text/outline.ts'
import { documentFromHtml } from './html-document.ts'
import { layoutsOf, type Slide } from './slide-layouts.ts'

/** The HTML of a slide's shapes in reading order, and of its speaker's notes. */
export interface SlideHtml {
  shapes: string[]
  notes: string
}

/** Slides may hold tables or lists as a document does, or be cards themselves, alone or in pairs. */
export async function documentFromSlides(given: SlideHtml[], limits: Limits): Promise<Document> {
  const tables: Grid[] = []
  const tableTexts = new Set<string>()
  const read = async (html: string) => {
    const part = await documentFromHtml(html, limits)
    tables.push(...part.tables)
    const lines = plainTextOf(part)
      .split('\n')
      .map((line) =>
        withoutEmphasis(line)
          .replace(/^\s*- /, '')
          .trimEnd(),
      )
    const text = lines.filter(Boolean).join('\n').trim()
    if (part.tables.length > 0) tableTexts.add(text)
    return text
  }
  const all: Slide[] = []
  for (const slide of given) {
    const shapes: string[] = []
    for (const shape of slide.shapes) shapes.push(await read(shape))
    all.push({ shapes: shapes.filter(Boolean), notes: (await read(slide.notes)).replace(/\n?^\d+$/m, '') })
  }
  // A footer or a button stands on most slides, and below their other text.
  const counts = tally(
    all.flatMap(({ shapes }) => shapes.slice(1)),
    (shape) => shape,
  )
  const isFurniture = (shape: string) => (counts.get(shape) ?? 0) > Math.max(3, all.length * 0.6)
  const slides = all
    .map((slide) => ({ ...slide, shapes: slide.shapes.filter((shape) => !isFurniture(shape)) }))
    .filter(({ shapes }) => shapes.length > 0)
  const skipped = [...counts.keys()].filter(isFurniture).map((text): Skipped => ({ text, reason: 'page-furniture' }))
  const texts = slides.map(({ shapes }) => shapes.filter((shape) => !tableTexts.has(shape)).join('\n'))
  return { tables, text: texts.join('\n\n'), layouts: layoutsOf(slides), skipped }
}
