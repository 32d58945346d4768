import { median } from '../../../lib/statistics.ts'
import type { Drawing } from './drawing.ts'
import { type Glyph, NEAR_WHITE } from './graphics-state.ts'
import { type Bounds, boundsOf, contains } from './matrix.ts'

const LEVEL_WITHIN_DEGREES = 4
/** Times the size of the page's usual type. */
const WATERMARK_SIZE = 2.5
/** In points. */
const STROKE_REACH = 6
const BOX_POINTS = 5

/** Separates a page's body text from watermarks, rotated margin notes, and white text on white. */
export function splitBodyText(drawing: Drawing): { body: Glyph[]; aside: Glyph[] } {
  const { width, height } = drawing
  const onPage = drawing.glyphs.filter(({ x, y }) => x > -1 && y > -1 && x < width && y < height + 1)
  const special = onPage.filter(({ style }) => style.ink === 'white' || style.ink === 'faint')
  const hidden = new Set(
    special.length > 0 && special.length < onPage.length
      ? [...whiteOnWhite(special, drawing), ...watermarks(special, onPage)]
      : [],
  )
  const parts = { body: [] as Glyph[], aside: [] as Glyph[] }
  for (const glyph of onPage) {
    const { angle } = glyph.style
    const isLevel = Math.min(angle, 360 - angle) <= LEVEL_WITHIN_DEGREES
    parts[isLevel && !hidden.has(glyph) ? 'body' : 'aside'].push(glyph)
  }
  return parts
}

function whiteOnWhite(glyphs: Glyph[], { shapes, pictures, gradients }: Drawing): Glyph[] {
  const white = glyphs.filter(({ text, style }) => style.ink === 'white' && text !== ' ')
  if (white.length === 0) return []
  // A white box covers what was painted before it. Other white shapes may have holes.
  const paints = shapes.filter(({ fill, points }) => fill && (!NEAR_WHITE.test(fill) || points.length <= BOX_POINTS))
  // A band may be one thick stroke, whose width is not followed.
  const strokes = shapes
    .filter(({ stroked }) => stroked)
    .map(({ bounds }) => ({ ...bounds, top: bounds.top - STROKE_REACH, bottom: bounds.bottom + STROKE_REACH }))
  const backgrounds = [...pictures, ...gradients, ...strokes]
  return white.filter(({ x, y, width, style }) => {
    const isOn = (box: Bounds) => contains(box, x + width / 2, y - style.size / 4)
    const top = paints.findLast(({ bounds }) => isOn(bounds))
    return !backgrounds.some(isOn) && NEAR_WHITE.test(top?.fill ?? '#ffffff')
  })
}

/** A heading may be as large and as pale, but other text does not run through it. */
function watermarks(glyphs: Glyph[], all: Glyph[]): Glyph[] {
  const smallest = WATERMARK_SIZE * median(all.map(({ style }) => style.size))
  const large = glyphs.filter(({ style }) => style.ink === 'faint' && style.size >= smallest)
  const boxes = large.map(({ x, y, width, style }) =>
    boundsOf([
      { x, y },
      { x: x + width, y: y - 0.7 * style.size },
    ]),
  )
  const crosses = ({ x, y, text, style }: Glyph) =>
    style.size < smallest && text !== ' ' && boxes.some((box) => contains(box, x, y - style.size / 4))
  return large.length > 0 && all.some(crosses) ? large : []
}
