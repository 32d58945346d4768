import type { Canvas } from '@napi-rs/canvas'
import { runsOf } from '../../../lib/statistics.ts'
import type { Page } from '../layout/page.ts'
import type { NoteRow, ReadOptions, ReadResult } from '../reading.ts'

/** The longer side in pixels: A4 at about 135 dots an inch, at which a model still reads small type. */
export const PICTURE_SIDE = 1600
const EXCERPT_CHARACTERS = 4000

/** Blue and orange stay apart in every common kind of colour blindness. Fronts are also framed, for those who see none. */
const TINTS = { front: '#a9d6f5', frame: '#0072b2', back: '#ffd48a', margin: 1 }

export function wantsPictures(result: ReadResult, { inspect }: ReadOptions): boolean {
  return inspect === 'if-doubtful' ? result.ok && result.reading.warning !== undefined : inspect !== undefined
}

/** Tints the sides of the rows on a picture of a page that is `width` of its own units wide, and gives it as PNG. */
export function tinted(canvas: Canvas, { number, width }: Pick<Page, 'number' | 'width'>, rows: NoteRow[]) {
  const context = canvas.getContext('2d')
  context.resetTransform()
  context.scale(canvas.width / width, canvas.width / width)
  context.strokeStyle = TINTS.frame
  context.lineWidth = 0.6
  for (const side of ['back', 'front'] as const) {
    context.beginPath()
    for (const { page, left, top, right, bottom } of rows.flatMap(({ place }) => place?.[side] ?? []))
      if (page === number) context.rect(left - TINTS.margin, top, right - left + 2 * TINTS.margin, bottom - top)
    context.fillStyle = TINTS[side]
    context.globalCompositeOperation = 'multiply'
    context.fill()
    context.globalCompositeOperation = 'source-over'
    if (side === 'front') context.stroke()
  }
  return canvas.encode('png')
}

/** The text of the pages in the order of drawing, a line of it for each line of theirs. */
export function excerptOf(pages: Page[]): string {
  let excerpt = ''
  for (const { words } of pages) {
    if (excerpt.length >= EXCERPT_CHARACTERS) break
    const lines = runsOf(words, (word, previous) => Math.abs(word.baseline - previous.baseline) > word.size / 2)
    excerpt += lines.map((line) => `${line.map(({ text }) => text).join(' ')}\n`).join('')
  }
  return excerpt.slice(0, EXCERPT_CHARACTERS).trim()
}

export function withoutPlaces(result: ReadResult): ReadResult {
  if (!result.ok) return result
  return { ...result, reading: { ...result.reading, rows: result.reading.rows.map(({ place, ...row }) => row) } }
}
