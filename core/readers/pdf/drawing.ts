import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { best } from '../../../lib/statistics.ts'
import type { ActualTexts } from './actual-text.ts'
import { loadFont } from './fonts.ts'
import { apply, IDENTITY, type Matrix, multiply, type Point, toMatrix } from './matrix.ts'
import { AnnotationMode, OPS } from './pdfjs.ts'
import { type Glyph, moveLine, newPen, type Pen, type Shown, startLine, write } from './pen.ts'

/** All that is drawn on a page, in order. pdf.js's own text content has no colours, lines or single glyphs. */
export interface Drawing {
  width: number
  height: number
  glyphs: Glyph[]
  shapes: Shape[]
  /** In square points. */
  pictureArea: number
}

export interface Shape {
  points: Point[]
  fill?: string
  stroked: boolean
}

/** The glyphs of a piece of marked content. */
interface Span {
  from: number
  to: number
}

const LONGEST_CLUSTER = 12
const SMALLEST_PICTURE_AREA = 2000

const BOTH = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke]
const FILLS = new Set([OPS.fill, OPS.eoFill, ...BOTH])
const STROKES = new Set([OPS.stroke, OPS.closeStroke, ...BOTH])

/** The codes inside pdf.js's flat path arrays, which it does not export. */
const PATH = { move: 0, line: 1, curve: 2 }

const NUMBER_SETTINGS = new Map<number, 'charSpacing' | 'wordSpacing' | 'leading' | 'rise' | 'renderMode'>([
  [OPS.setCharSpacing, 'charSpacing'],
  [OPS.setWordSpacing, 'wordSpacing'],
  [OPS.setLeading, 'leading'],
  [OPS.setTextRise, 'rise'],
  [OPS.setTextRenderingMode, 'renderMode'],
])

export async function readDrawing(page: PDFPageProxy, actualTexts: ActualTexts): Promise<Drawing | undefined> {
  const { width, height, transform } = page.getViewport({ scale: 1 })
  const list = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE }).catch(() => undefined)
  if (!list) return undefined
  const drawing: Drawing = { width, height, glyphs: [], shapes: [], pictureArea: 0 }
  const saved: Pen[] = []
  const spans: Span[] = []
  const open: (Span | undefined)[] = []
  let pen = newPen(toMatrix(transform))

  for (const [index, operator] of list.fnArray.entries()) {
    const args = list.argsArray[index]
    switch (operator) {
      case OPS.save:
        saved.push({ ...pen })
        break
      case OPS.paintFormXObjectBegin:
        saved.push({ ...pen })
        pen.transform = multiply(pen.transform, toMatrix(args[0] ?? IDENTITY))
        break
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        pen = saved.pop() ?? pen
        break
      case OPS.transform:
        pen.transform = multiply(pen.transform, toMatrix(args))
        drawing.pictureArea += pictureArea(pen.transform)
        break
      case OPS.setFillRGBColor:
        pen.colour = args[0]
        break
      case OPS.setFont:
        pen.font = await loadFont(page, args[0])
        pen.fontSize = args[1]
        break
      case OPS.showText:
        write(pen, args[0] as Shown, drawing.glyphs)
        break
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps: {
        const span = args[0] === 'Span' ? { from: drawing.glyphs.length, to: drawing.glyphs.length } : undefined
        if (span) spans.push(span)
        open.push(span)
        break
      }
      case OPS.endMarkedContent:
        Object.assign(open.pop() ?? {}, { to: drawing.glyphs.length })
        break
      case OPS.constructPath:
        addShapes(drawing.shapes, pen, args[0], args[1][0] ?? [])
        break
      default:
        positionText(pen, operator, args)
    }
  }
  const texts = spans.length > 0 && page.ref ? actualTexts(page.ref.num) : []
  if (texts.length === spans.length)
    for (const [index, span] of spans.entries()) restate(drawing.glyphs.slice(span.from, span.to), texts[index])
  return drawing
}

/** Pictures are left out of the operations, but each is a unit square, and the transform that stretches it stays. */
function pictureArea([a, b, c, d]: Matrix): number {
  const area = Math.abs(a * d - b * c)
  return area < SMALLEST_PICTURE_AREA ? 0 : area
}

/** Makes one glyph of a cluster whose text is stated, and empties the others. */
function restate(cluster: Glyph[], text: string | undefined): void {
  const base = best(cluster, (glyph) => glyph.width)
  if (!base || !text || cluster.length > LONGEST_CLUSTER) return
  // A soft hyphen that did not break its line is drawn as a space.
  const stated = text === '\u00ad' && base.text === ' ' ? '' : text
  const wide = cluster.filter((glyph) => glyph.width > 0 || glyph === base)
  const x = Math.min(...wide.map((glyph) => glyph.x))
  const width = Math.max(...wide.map((glyph) => glyph.x + glyph.width)) - x
  for (const glyph of cluster) glyph.text = ''
  Object.assign(base, { text: stated, x, width })
}

function positionText(pen: Pen, operator: number, args: [number, number] & [ArrayLike<number>, number]): void {
  const setting = NUMBER_SETTINGS.get(operator)
  if (setting) pen[setting] = args[0]
  else if (operator === OPS.setHScale) pen.stretch = args[0] / 100
  else if (operator === OPS.beginText) startLine(pen, IDENTITY)
  else if (operator === OPS.setTextMatrix) startLine(pen, toMatrix(args[0]))
  else if (operator === OPS.nextLine) moveLine(pen, 0, -pen.leading)
  else if (operator === OPS.moveText || operator === OPS.setLeadingMoveText) {
    if (operator === OPS.setLeadingMoveText) pen.leading = -args[1]
    moveLine(pen, args[0], args[1])
  }
}

function addShapes(shapes: Shape[], pen: Pen, paint: number, path: ArrayLike<number>): void {
  const fill = FILLS.has(paint) ? pen.colour : undefined
  const stroked = STROKES.has(paint)
  if (!fill && !stroked) return
  for (const points of outlines(path, pen.transform)) shapes.push({ points, fill, stroked })
}

/** A curve is taken as the straight line to its end, so a box with round corners keeps its four sides. */
function outlines(path: ArrayLike<number>, transform: Matrix): Point[][] {
  const found: Point[][] = []
  for (let at = 0; at < path.length; ) {
    const code = path[at++]
    if (code === PATH.move) found.push([])
    if (code === PATH.curve) at += 4
    const points = found.at(-1) ?? []
    if (code === PATH.move || code === PATH.line || code === PATH.curve) {
      points.push(apply(transform, path[at++] ?? 0, path[at++] ?? 0))
    } else if (points[0]) points.push(points[0])
  }
  return found
}
