import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas'
import { FONT_FAMILY } from './fonts.ts'
import { drawable } from './glyphs.ts'
import { COLOURS, SIZES } from './theme.ts'

export type Pen = SKRSContext2D

export interface Box {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

interface TextStyle {
  readonly x: number
  /** The middle of the line. */
  readonly y: number
  readonly size: number
  readonly maxWidth: number
  readonly colour?: string
  readonly bold?: boolean
  readonly align?: 'left' | 'center' | 'right'
}

/** Text that is too wide shrinks this far, and is then cut short. */
const SMALLEST_SCALE = 0.8

const graphemes = new Intl.Segmenter()

/** A blank picture of the usual width. */
export function newCanvas(height: number): Pen {
  const pen = createCanvas(SIZES.width, height).getContext('2d')
  const ground = pen.createLinearGradient(SIZES.width, 0, SIZES.width / 2, height * 0.6)
  ground.addColorStop(0, COLOURS.groundGlow)
  ground.addColorStop(1, COLOURS.ground)
  pen.fillStyle = ground
  pen.fillRect(0, 0, SIZES.width, height)
  return pen
}

export function fillBox(pen: Pen, { x, y, width, height }: Box, colour: string, radius: number = SIZES.radius): void {
  pen.fillStyle = colour
  pen.beginPath()
  pen.roundRect(x, y, width, height, radius)
  pen.fill()
}

/** Writes one line, and returns its width. */
export function write(pen: Pen, text: string, style: TextStyle): number {
  const { x, y, size, maxWidth, colour = COLOURS.ink, bold, align = 'left' } = style
  const fontAt = (scale: number): string => `${bold ? 'bold ' : ''}${Math.floor(size * scale)}px ${FONT_FAMILY}`
  let line = drawable(text).text
  pen.font = fontAt(1)
  pen.font = fontAt(Math.max(SMALLEST_SCALE, Math.min(1, maxWidth / pen.measureText(line).width)))
  const letters = Array.from(graphemes.segment(line), ({ segment }) => segment)
  while (pen.measureText(line).width > maxWidth && letters.pop()) line = `${letters.join('').trimEnd()}…`
  pen.fillStyle = colour
  pen.textAlign = align
  // The canvas's own middle shifts with whichever fallback font a line happens to use.
  pen.textBaseline = 'alphabetic'
  pen.fillText(line, x, y + size * 0.36)
  return pen.measureText(line).width
}

/** Draws a panel with its heading and an optional note at the right, and returns its inner box. */
export function panel(pen: Pen, box: Box, { title, note = '' }: { title: string; note?: string }): Box {
  const { padding, heading, small } = SIZES
  const [x, y, width] = [box.x + padding, box.y + padding + heading / 2, box.width - 2 * padding]
  fillBox(pen, box, COLOURS.panel)
  const taken = write(pen, title, { x, y, size: heading, bold: true, maxWidth: note ? width / 2 : width })
  const maxWidth = width - taken - padding
  if (note) write(pen, note, { x: x + width, y, size: small, colour: COLOURS.quiet, align: 'right', maxWidth })
  const top = y + heading
  return { x, y: top, width, height: box.y + box.height - padding - top }
}

/** Boxes of equal width, side by side. */
export function columnOf(row: Box, at: number, count: number): Box {
  const width = (row.width - SIZES.gap * (count - 1)) / count
  return { ...row, x: row.x + at * (width + SIZES.gap), width }
}
