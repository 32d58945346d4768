import { type Font, type FontGlyph, PLAIN_FONT } from './fonts.ts'
import { type Bounds, IDENTITY, type Matrix, multiply, type Point } from './matrix.ts'

/** The part of PDF's graphics state that places text. */
export interface Pen {
  transform: Matrix
  /** The box around the clipping path. */
  clip: Bounds
  colour: string
  opacity: number
  font: Font
  fontSize: number
  /** Where the current line of text begins. */
  line: Matrix
  /** How far along that line the next glyph goes. */
  advance: number
  charSpacing: number
  wordSpacing: number
  stretch: number
  leading: number
  rise: number
  renderMode: number
}

export interface Glyph extends Point {
  text: string
  width: number
  style: Style
  /** Set where the file states its text, which is then in spoken order. */
  isStated: boolean
}

/** Shared by the glyphs that are drawn alike. */
export interface Style {
  size: number
  /** The direction of writing, in whole degrees clockwise. */
  angle: number
  bold: boolean
  look: string
  face: string
  /** `unseen` is the text that OCR lays over a scan. */
  ink: 'plain' | 'white' | 'faint' | 'unseen'
}

/** pdf.js gives a string as glyphs, with numbers for the kerning between them. */
export type Shown = (number | FontGlyph)[]

/** Word processors outline or shear a font that has no bold or italic of its own. */
const FAKE_STYLE = { outlinedMode: 2, shear: 0.1 }

const UNSEEN_MODE = 3
const FAINT_OPACITY = 0.6
/** Text pasted from several web pages comes in several blacks. */
const NEAR_BLACK = /^#(?:[0-3].){3}$/
export const NEAR_WHITE = /^#(?:f[c-f]){3}$/
const PALE = /^#(?:[b-f].){3}$/
/** In ems: how far a glyph's ink may reach above its baseline, and a line's next piece may lie from the last. */
const CLIPPING = { ascent: 0.6, gap: 1 }

export function newPen(transform: Matrix, clip: Bounds): Pen {
  return {
    transform,
    clip,
    colour: '#000000',
    opacity: 1,
    font: PLAIN_FONT,
    fontSize: 0,
    line: IDENTITY,
    advance: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    leading: 0,
    rise: 0,
    renderMode: 0,
  }
}

export function startLine(pen: Pen, line: Matrix): void {
  pen.line = line
  pen.advance = 0
}

export function moveLine(pen: Pen, x: number, y: number): void {
  startLine(pen, multiply(pen.line, [1, 0, 0, 1, x, y]))
}

/** Browsers draw a glyph at a time, so the last style is kept until the pen changes. */
let latest: { pen: Pen; matrix: Matrix; style: Style } | undefined

function styleOf(pen: Pen, matrix: Matrix): Style {
  if (latest && drawsAlike(pen, latest.pen) && sameAxes(matrix, latest.matrix)) return latest.style
  const { font, fontSize } = pen
  const [a, b, c, d] = matrix
  const scale = Math.hypot(a, b)
  const size = Math.abs((fontSize * font.emScale * (a * d - b * c)) / scale)
  // A negative size and a negative stretch each turn the writing round.
  const forwards = fontSize * pen.stretch
  const angle = (Math.round((Math.atan2(b * forwards, a * forwards) * 180) / Math.PI) + 360) % 360
  const bold = font.bold || pen.renderMode === FAKE_STYLE.outlinedMode
  const italic = font.italic || Math.abs(a * c + b * d) > FAKE_STYLE.shear * scale * Math.hypot(c, d)
  const ink = inkOf(pen)
  const colour = NEAR_BLACK.test(pen.colour) ? '' : pen.colour
  const traits = [bold && 'bold', italic && 'italic', Math.round(size), colour, font.anonymousName]
  // The unseen text over a scan has a size to fit each word, which says nothing.
  const look = ink === 'unseen' ? '' : traits.filter(Boolean).join(' ')
  latest = { pen: { ...pen }, matrix, style: { size, angle, bold, look, face: font.name, ink } }
  return latest.style
}

function drawsAlike(a: Pen, b: Pen): boolean {
  const isSameInk = a.colour === b.colour && a.opacity === b.opacity && a.renderMode === b.renderMode
  return isSameInk && a.font === b.font && a.fontSize === b.fontSize && a.stretch === b.stretch
}

function sameAxes(a: Matrix, b: Matrix): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3]
}

function inkOf({ renderMode, colour, opacity }: Pen): Style['ink'] {
  if (renderMode === UNSEEN_MODE) return 'unseen'
  if (renderMode === 0 && NEAR_WHITE.test(colour)) return 'white'
  return opacity < FAINT_OPACITY || PALE.test(colour) ? 'faint' : 'plain'
}

/** Places a string's glyphs on the page and moves the pen past them. */
export function write(pen: Pen, shown: Shown, glyphs: Glyph[]): void {
  const { font, fontSize, stretch, rise } = pen
  const matrix = multiply(pen.transform, pen.line)
  const style = styleOf(pen, matrix)
  const scale = Math.hypot(matrix[0], matrix[1])
  // Spacing after a letter belongs to it, unless it is wide enough to be the gap between two cells.
  const tracking = Math.abs(pen.charSpacing) < 0.25 * Math.abs(fontSize) ? pen.charSpacing * stretch : 0
  for (const item of shown) {
    if (typeof item === 'number') {
      pen.advance -= (item / 1000) * fontSize * stretch
      continue
    }
    const width = item.width * font.widthScale * fontSize * stretch
    const glyph = {
      text: font.textOf(item),
      x: matrix[0] * pen.advance + matrix[2] * rise + matrix[4],
      y: matrix[1] * pen.advance + matrix[3] * rise + matrix[5],
      width: width === 0 ? 0 : Math.abs(width + tracking) * scale,
      style,
      isStated: false,
    }
    if (style.size > 0 && !isClipped(glyph, pen.clip, glyphs[glyphs.length - 1])) glyphs.push(glyph)
    pen.advance += width + (pen.charSpacing + (item.isSpace ? pen.wordSpacing : 0)) * stretch
  }
}

/** The end of a line that a spreadsheet cuts off at the edge of its cell is kept: it is the rest of the entry. */
function isClipped({ x, y, width, style: { size, angle } }: Glyph, clip: Bounds, previous?: Glyph): boolean {
  if (angle !== 0) return false
  if (y < clip.top || y - CLIPPING.ascent * size > clip.bottom) return true
  if (x + width >= clip.left && x <= clip.right) return false
  if (x < clip.left) return clip.right < clip.left
  return !previous || Math.abs(previous.y - y) > size / 2 || x - previous.x - previous.width > CLIPPING.gap * size
}
