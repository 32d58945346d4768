import { type Font, PLAIN_FONT } from './fonts.ts'
import { apply, IDENTITY, type Matrix, multiply, type Point } from './matrix.ts'

/** The part of PDF's graphics state that places text. */
export interface Pen {
  transform: Matrix
  colour: string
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
  size: number
  /** The direction of writing, in whole degrees clockwise. */
  angle: number
  bold: boolean
  look: string
  face: string
}

/** pdf.js gives a string as glyphs, with numbers for the kerning between them. */
export type Shown = (number | { unicode: string; width: number; isSpace: boolean })[]

/** Word processors outline or shear a font that has no bold or italic of its own. */
const FAKE_STYLE = { outlinedMode: 2, shear: 0.1 }

const UNSEEN_MODE = 3
/** Text pasted from several web pages comes in several blacks. */
const NEAR_BLACK = /^#(?:[0-3].){3}$/

export function newPen(transform: Matrix): Pen {
  const spacing = { charSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 }
  return {
    transform,
    colour: '#000000',
    font: PLAIN_FONT,
    fontSize: 0,
    line: IDENTITY,
    advance: 0,
    renderMode: 0,
    ...spacing,
  }
}

export function startLine(pen: Pen, line: Matrix): void {
  pen.line = line
  pen.advance = 0
}

export function moveLine(pen: Pen, x: number, y: number): void {
  startLine(pen, multiply(pen.line, [1, 0, 0, 1, x, y]))
}

/** Places a string's glyphs on the page and moves the pen past them. */
export function write(pen: Pen, shown: Shown, glyphs: Glyph[]): void {
  const { font, fontSize, stretch } = pen
  const matrix = multiply(pen.transform, pen.line)
  const [a, b, c, d] = matrix
  const scale = Math.hypot(a, b)
  const size = Math.abs((fontSize * font.emScale * (a * d - b * c)) / scale)
  const angle = (Math.round((Math.atan2(b * fontSize, a * fontSize) * 180) / Math.PI) + 360) % 360
  const bold = font.bold || pen.renderMode === FAKE_STYLE.outlinedMode
  const italic = font.italic || Math.abs(a * c + b * d) > FAKE_STYLE.shear * scale * Math.hypot(c, d)
  // The unseen text over a scan has a size to fit each word, which says nothing.
  const look =
    pen.renderMode === UNSEEN_MODE
      ? ''
      : [
          bold && 'bold',
          italic && 'italic',
          Math.round(size),
          NEAR_BLACK.test(pen.colour) ? '' : pen.colour,
          font.anonymousName,
        ]
          .filter(Boolean)
          .join(' ')

  for (const item of shown) {
    if (typeof item === 'number') {
      pen.advance -= (item / 1000) * fontSize * stretch
      continue
    }
    const width = item.width * font.widthScale * fontSize * stretch
    const text = font.dingbats && item.unicode.trim() ? '•' : (font.corrections?.[item.unicode] ?? item.unicode)
    const { x, y } = apply(matrix, pen.advance, pen.rise)
    // Spacing after a letter belongs to it, unless it is wide enough to be the gap between two cells.
    const tracking = Math.abs(pen.charSpacing) < 0.25 * Math.abs(fontSize) ? pen.charSpacing * stretch : 0
    if (size > 0)
      glyphs.push({ text, x, y, width: Math.abs(width + tracking) * scale, size, angle, bold, look, face: font.name })
    pen.advance += width + (pen.charSpacing + (item.isSpace ? pen.wordSpacing : 0)) * stretch
  }
}
