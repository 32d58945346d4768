import { type Font, type FontGlyph, PLAIN_FONT } from './fonts.ts'
import { type Bounds, IDENTITY, type Matrix, multiply, type Point } from './matrix.ts'

/** The part of PDF's graphics state that places text. */
export interface GraphicsState {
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
  /** Set where the text is already in logical order, as it is when it comes from `ActualText`. */
  isLogical: boolean
}

/** Shared by the glyphs that are drawn alike. */
export interface Style {
  size: number
  /** The direction of writing, in whole degrees clockwise. */
  angle: number
  bold: boolean
  look: string
  face: string
  /** `unseen` is invisible text (render mode 3), as OCR lays over a scan. */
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

export function initialState(transform: Matrix, clip: Bounds): GraphicsState {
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

export function startLine(state: GraphicsState, line: Matrix): void {
  state.line = line
  state.advance = 0
}

export function moveLine(state: GraphicsState, x: number, y: number): void {
  startLine(state, multiply(state.line, [1, 0, 0, 1, x, y]))
}

/** Browsers draw a glyph at a time, so the last style is kept until the graphics state changes. */
let latest: { state: GraphicsState; matrix: Matrix; style: Style } | undefined

function styleOf(state: GraphicsState, matrix: Matrix): Style {
  if (latest && drawsAlike(state, latest.state) && sameAxes(matrix, latest.matrix)) return latest.style
  const { font, fontSize } = state
  const [a, b, c, d] = matrix
  const scale = Math.hypot(a, b)
  const size = Math.abs((fontSize * font.emScale * (a * d - b * c)) / scale)
  // A negative size and a negative stretch each turn the writing round.
  const forwards = fontSize * state.stretch
  const angle = (Math.round((Math.atan2(b * forwards, a * forwards) * 180) / Math.PI) + 360) % 360
  const bold = font.bold || state.renderMode === FAKE_STYLE.outlinedMode
  const italic = font.italic || Math.abs(a * c + b * d) > FAKE_STYLE.shear * scale * Math.hypot(c, d)
  const ink = inkOf(state)
  const colour = NEAR_BLACK.test(state.colour) ? '' : state.colour
  const traits = [bold && 'bold', italic && 'italic', Math.round(size), colour, font.anonymousName]
  // Invisible OCR text is sized to fit each word, so its size is no sign of style.
  const look = ink === 'unseen' ? '' : traits.filter(Boolean).join(' ')
  latest = { state: { ...state }, matrix, style: { size, angle, bold, look, face: font.name, ink } }
  return latest.style
}

function drawsAlike(a: GraphicsState, b: GraphicsState): boolean {
  const isSameInk = a.colour === b.colour && a.opacity === b.opacity && a.renderMode === b.renderMode
  return isSameInk && a.font === b.font && a.fontSize === b.fontSize && a.stretch === b.stretch
}

function sameAxes(a: Matrix, b: Matrix): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3]
}

function inkOf({ renderMode, colour, opacity }: GraphicsState): Style['ink'] {
  if (renderMode === UNSEEN_MODE) return 'unseen'
  if (renderMode === 0 && NEAR_WHITE.test(colour)) return 'white'
  return opacity < FAINT_OPACITY || PALE.test(colour) ? 'faint' : 'plain'
}

/** Places a string's glyphs on the page and advances the text position. */
export function write(state: GraphicsState, shown: Shown, glyphs: Glyph[]): void {
  const { font, fontSize, stretch, rise } = state
  const matrix = multiply(state.transform, state.line)
  const style = styleOf(state, matrix)
  const scale = Math.hypot(matrix[0], matrix[1])
  // Spacing after a letter belongs to it, unless it is wide enough to be the gap between two cells.
  const tracking = Math.abs(state.charSpacing) < 0.25 * Math.abs(fontSize) ? state.charSpacing * stretch : 0
  for (const item of shown) {
    if (typeof item === 'number') {
      state.advance -= (item / 1000) * fontSize * stretch
      continue
    }
    const width = item.width * font.widthScale * fontSize * stretch
    const glyph = {
      text: font.textOf(item),
      x: matrix[0] * state.advance + matrix[2] * rise + matrix[4],
      y: matrix[1] * state.advance + matrix[3] * rise + matrix[5],
      width: width === 0 ? 0 : Math.abs(width + tracking) * scale,
      style,
      isLogical: false,
    }
    if (style.size > 0 && !isClipped(glyph, state.clip, glyphs[glyphs.length - 1])) glyphs.push(glyph)
    state.advance += width + (state.charSpacing + (item.isSpace ? state.wordSpacing : 0)) * stretch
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
