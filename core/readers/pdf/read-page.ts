import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { ranked, tally } from '../../../lib/statistics.ts'
import type { Page } from '../layout/page.ts'
import type { ActualTexts } from './actual-text.ts'
import { type Drawing, readDrawing } from './drawing.ts'
import { apply, type Matrix } from './matrix.ts'
import { findRules } from './rules.ts'
import { withUnderlines } from './underlines.ts'
import { gatherWords } from './words.ts'

export interface PdfPage extends Page {
  number: number
  /** Text that runs another way than the rest: watermarks, and notes up the margin. */
  slanted: string
  /** It has next to no text, and shows a large picture or letters turned into outlines. */
  scanned: boolean
}

const LEVEL_WITHIN_DEGREES = 4

const SCAN = {
  /** A scanner's app stamps its name or a page number on each picture. */
  words: 6,
  /** Of the page. A logo is smaller. */
  picture: 0.08,
  /** So many shapes on a page without text are letters turned into outlines. */
  outlines: 100,
}

/** Gives nothing for a page whose content is broken. */
export async function readPage(source: PDFPageProxy, actualTexts: ActualTexts): Promise<PdfPage | undefined> {
  const drawing = await readDrawing(source, actualTexts)
  if (!drawing) return undefined
  const { width, height, glyphs, shapes } = upright(drawing)
  const onPage = glyphs.filter(({ x, y }) => x > -1 && y > -1 && x < width && y < height + 1)
  const isLevel = ({ angle }: { angle: number }) => Math.min(angle, 360 - angle) <= LEVEL_WITHIN_DEGREES
  const slanted = onPage
    .flatMap((glyph) => (isLevel(glyph) ? [] : glyph.text))
    .join('')
    .trim()
  const rules = findRules(shapes)
  const words = withUnderlines(gatherWords(onPage.filter(isLevel)), rules.across)
  const isPictured = drawing.pictureArea > SCAN.picture * width * height || shapes.length > SCAN.outlines
  return {
    number: source.pageNumber,
    width,
    height,
    words,
    ...rules,
    slanted,
    scanned: isPictured && words.length <= SCAN.words,
  }
}

/** Turns a page whose text mostly runs up, down or upside down. */
function upright(drawing: Drawing): Drawing {
  const { width, height } = drawing
  const [turns = 0] = ranked(tally(drawing.glyphs, (glyph) => Math.round(glyph.angle / 90) % 4))
  const undoTurns: Record<number, Matrix> = {
    1: [0, -1, 1, 0, 0, width],
    2: [-1, 0, 0, -1, width, height],
    3: [0, 1, -1, 0, height, 0],
  }
  const undo = undoTurns[turns]
  if (!undo) return drawing
  return {
    ...drawing,
    ...(turns === 2 ? { width, height } : { width: height, height: width }),
    glyphs: drawing.glyphs.map((glyph) => ({
      ...glyph,
      ...apply(undo, glyph.x, glyph.y),
      angle: (glyph.angle + 360 - 90 * turns) % 360,
    })),
    shapes: drawing.shapes.map((shape) => ({ ...shape, points: shape.points.map(({ x, y }) => apply(undo, x, y)) })),
  }
}
