import type { PageViewport, PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { best } from '../../../lib/statistics.ts'
import type { ActualTexts } from './actual-text.ts'
import { type Font, loadFont } from './fonts.ts'
import {
  type Glyph,
  type GraphicsState,
  initialState,
  moveLine,
  type Shown,
  startLine,
  write,
} from './graphics-state.ts'
import { spelledOut } from './letters.ts'
import { type Bounds, IDENTITY, intersection, type Matrix, multiply, toMatrix, transformed } from './matrix.ts'
import { AnnotationMode, OPS } from './pdfjs.ts'
import { addShapes, boundsOnPage, type Shape } from './shapes.ts'

/** All that is drawn on a page, in order. pdf.js's own text content has no colours, lines or single glyphs. */
export interface Drawing {
  width: number
  height: number
  glyphs: Glyph[]
  shapes: Shape[]
  pictures: Bounds[]
  gradients: Bounds[]
  fonts: Font[]
}

type Operations = Awaited<ReturnType<PDFPageProxy['getOperatorList']>>

/** The glyphs of a piece of marked content. */
interface Span {
  from: number
  to: number
}

const LONGEST_CLUSTER = 12
/** In square points. */
const SMALLEST_PICTURE_AREA = 200
const UNIT_SQUARE = { left: 0, top: 0, right: 1, bottom: 1 }
const PATTERN_COLOUR = '#808080'

const NUMBER_SETTINGS = new Map<number, 'charSpacing' | 'wordSpacing' | 'leading' | 'rise' | 'renderMode'>([
  [OPS.setCharSpacing, 'charSpacing'],
  [OPS.setWordSpacing, 'wordSpacing'],
  [OPS.setLeading, 'leading'],
  [OPS.setTextRise, 'rise'],
  [OPS.setTextRenderingMode, 'renderMode'],
])

export async function readDrawing(page: PDFPageProxy, actualTexts: ActualTexts): Promise<Drawing | undefined> {
  const list = await page.getOperatorList({ annotationMode: AnnotationMode.ENABLE }).catch(() => undefined)
  if (!list) return undefined
  const fonts = new Map<string, Font>()
  for (let index = 0; index < list.fnArray.length; index++) {
    const id = list.fnArray[index] === OPS.setFont ? list.argsArray[index][0] : undefined
    if (id && !fonts.has(id)) fonts.set(id, await loadFont(page, id))
  }
  const { drawing, spans } = follow(list, fonts, page.getViewport({ scale: 1 }))
  const texts = spans.length > 0 && page.ref ? actualTexts(page.ref.num) : []
  if (texts.length === spans.length)
    for (const [index, { from, to }] of spans.entries()) {
      const text = texts[index]
      if (text) applyActualText(drawing.glyphs.slice(from, to), text)
    }
  return drawing
}

function follow({ fnArray, argsArray }: Operations, fonts: Map<string, Font>, viewport: PageViewport) {
  const { width, height, transform } = viewport
  const drawing: Drawing = {
    width,
    height,
    glyphs: [],
    shapes: [],
    pictures: [],
    gradients: [],
    fonts: [...fonts.values()],
  }
  const saved: GraphicsState[] = []
  const spans: Span[] = []
  const open: (Span | undefined)[] = []
  let state = initialState(toMatrix(transform), { left: 0, top: 0, right: width, bottom: height })
  let isClipping = false
  /** How many shapes the page had before its first annotation. */
  let pageShapes: number | undefined
  // pdf.js omits image operators (`maxImageSize: 0`). An image is a unit square, so its box is taken from the transform
  // that would have scaled it.
  let stretch: Matrix | undefined
  const endPicture = () => {
    if (stretch) drawing.pictures.push(intersection(transformed(stretch, UNIT_SQUARE), state.clip))
    stretch = undefined
  }

  for (let index = 0; index < fnArray.length; index++) {
    const operator = fnArray[index] ?? 0
    const args = argsArray[index]
    switch (operator) {
      case OPS.showText:
        write(state, args[0] as Shown, drawing.glyphs)
        stretch = undefined
        break
      case OPS.save:
        saved.push({ ...state })
        break
      case OPS.paintFormXObjectBegin:
        saved.push({ ...state })
        state.transform = multiply(state.transform, toMatrix(args[0] ?? IDENTITY))
        if (args[1]) clipTo(state, args[1])
        break
      // What was typed into a form's field or a text box is an annotation. Their borders and highlights are left out.
      case OPS.beginAnnotation:
        pageShapes ??= drawing.shapes.length
        state = initialState(toMatrix(transform), { left: 0, top: 0, right: width, bottom: height })
        state.transform = multiply(multiply(state.transform, toMatrix(args[2])), toMatrix(args[3]))
        break
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        endPicture()
        state = saved.pop() ?? state
        break
      case OPS.transform:
        state.transform = multiply(state.transform, toMatrix(args))
        if (stretchesPicture(state.transform)) stretch = state.transform
        else endPicture()
        break
      case OPS.setFillRGBColor:
        state.colour = args[0]
        break
      case OPS.setFillColorN:
        state.colour = PATTERN_COLOUR
        break
      case OPS.setGState:
        for (const [key, value] of args[0]) if (key === 'ca') state.opacity = value
        break
      case OPS.setFont:
        state.font = fonts.get(args[0]) ?? state.font
        state.fontSize = args[1]
        break
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps: {
        const span = args[0] === 'Span' ? { from: drawing.glyphs.length, to: drawing.glyphs.length } : undefined
        if (span) spans.push(span)
        open.push(span)
        break
      }
      case OPS.endMarkedContent: {
        const span = open.pop()
        if (span) span.to = drawing.glyphs.length
        break
      }
      case OPS.clip:
      case OPS.eoClip:
        isClipping = true
        break
      case OPS.constructPath:
        if (isClipping && args[2]) clipTo(state, args[2])
        isClipping = false
        if (args[0] !== OPS.endPath) stretch = undefined
        addShapes(drawing.shapes, state, args)
        break
      case OPS.shadingFill:
        drawing.gradients.push(state.clip)
        stretch = undefined
        break
      default:
        positionText(state, operator, args)
    }
  }
  endPicture()
  drawing.shapes.length = pageShapes ?? drawing.shapes.length
  return { drawing, spans }
}

function clipTo(state: GraphicsState, box: Float32Array): void {
  state.clip = intersection(state.clip, boundsOnPage(state, box))
}

function stretchesPicture([a, b, c, d]: Matrix): boolean {
  return Math.abs(a * d - b * c) >= SMALLEST_PICTURE_AREA
}

/** Puts a cluster's `ActualText` on its widest glyph, and empties the others. */
function applyActualText(cluster: Glyph[], text: string): void {
  const base = best(cluster, (glyph) => glyph.width)
  if (!base || cluster.length > LONGEST_CLUSTER) return
  // A soft hyphen that did not break its line is drawn as a space.
  const stated = text === '\u00ad' && base.text === ' ' ? '' : spelledOut(text)
  const wide = cluster.filter((glyph) => glyph.width > 0 || glyph === base)
  const x = Math.min(...wide.map((glyph) => glyph.x))
  const width = Math.max(...wide.map((glyph) => glyph.x + glyph.width)) - x
  for (const glyph of cluster) glyph.text = ''
  Object.assign(base, { text: stated, x, width, isLogical: true })
}

function positionText(
  state: GraphicsState,
  operator: number,
  args: [number, number] & [ArrayLike<number>, number],
): void {
  const setting = NUMBER_SETTINGS.get(operator)
  if (setting) state[setting] = args[0]
  else if (operator === OPS.setHScale) state.stretch = args[0] / 100
  else if (operator === OPS.beginText) startLine(state, IDENTITY)
  else if (operator === OPS.setTextMatrix) startLine(state, toMatrix(args[0]))
  else if (operator === OPS.nextLine) moveLine(state, 0, -state.leading)
  else if (operator === OPS.moveText || operator === OPS.setLeadingMoveText) {
    if (operator === OPS.setLeadingMoveText) state.leading = -args[1]
    moveLine(state, args[0], args[1])
  }
}
