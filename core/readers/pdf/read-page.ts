import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { ranked, sum, tally } from '../../../lib/statistics.ts'
import type { Page } from '../layout/page.ts'
import type { ActualTexts } from './actual-text.ts'
import { type Drawing, readDrawing } from './drawing.ts'
import { withDrawnBullets } from './drawn-bullets.ts'
import type { Font } from './fonts.ts'
import { splitBodyText } from './hidden-text.ts'
import { apply, areaOf, type Bounds, contains, type Matrix, transformed } from './matrix.ts'
import { findRules } from './rules.ts'
import { markUnderlines } from './underlines.ts'
import { gatherWords } from './words.ts'

export interface PdfPage extends Page {
  number: number
  /** How far, in degrees clockwise, it was turned to stand upright. */
  turn: number
  /** Watermarks, notes up the margin, and white text on white paper. */
  aside: string
  /** Pictures with no text over them. The others are backgrounds or watermarks. */
  pictures: Bounds[]
  fonts: Font[]
  /** It has next to no text, and shows a large picture or letters turned into outlines. */
  scanned: boolean
  /** It is a large picture with a heading or a few lines beside it. */
  pictured: boolean
}

const SCAN = {
  /** A scanner's app stamps its name or a page number on each picture. */
  words: 6,
  /** Of the page. A logo is smaller. */
  picture: 0.08,
  /** So many shapes on a page without text are letters turned into outlines. */
  outlines: 100,
}
const PASTED = { words: 60, picture: 0.12 }

/** Gives nothing for a page whose content is broken. */
export async function readPage(source: PDFPageProxy, actualTexts: ActualTexts): Promise<PdfPage | undefined> {
  const drawn = await readDrawing(source, actualTexts)
  if (!drawn) return undefined
  const [turns = 0] = ranked(tally(drawn.glyphs, ({ style }) => Math.round(style.angle / 90) % 4))
  const drawing = turned(drawn, turns)
  const { width, height, shapes } = drawing
  const { body, aside } = splitBodyText(drawing)
  const rules = findRules(shapes)
  const words = withDrawnBullets(gatherWords(body), shapes)
  markUnderlines(words, rules.across)
  const pictures = drawing.pictures.filter(
    (box) => !words.some(({ left, right, baseline, size }) => contains(box, (left + right) / 2, baseline - size / 3)),
  )
  const shareOf = (boxes: Bounds[]) => sum(boxes.map(areaOf)) / (width * height)
  return {
    number: source.pageNumber,
    width,
    height,
    words,
    ...rules,
    turn: (360 - 90 * turns) % 360,
    aside: aside
      .map(({ text }) => text)
      .join('')
      .trim(),
    pictures,
    fonts: drawing.fonts,
    scanned: words.length <= SCAN.words && (shareOf(drawing.pictures) > SCAN.picture || shapes.length > SCAN.outlines),
    pictured: words.length <= PASTED.words && shareOf(pictures) > PASTED.picture,
  }
}

/** Turns a page whose text mostly runs up, down or upside down. */
function turned(drawing: Drawing, turns: number): Drawing {
  const { width, height } = drawing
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
      style: { ...glyph.style, angle: (glyph.style.angle + 360 - 90 * turns) % 360 },
    })),
    shapes: drawing.shapes.map((shape) => ({
      ...shape,
      points: shape.points.map(({ x, y }) => apply(undo, x, y)),
      bounds: transformed(undo, shape.bounds),
    })),
    pictures: drawing.pictures.map((box) => transformed(undo, box)),
    gradients: drawing.gradients.map((box) => transformed(undo, box)),
  }
}
