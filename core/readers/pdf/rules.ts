import { groupBy, neighbours } from '../../../lib/statistics.ts'
import type { Page, Rule } from '../layout/page.ts'
import { joinRules } from '../layout/rules.ts'
import { type Bounds, boundsOf } from './matrix.ts'
import type { Shape } from './shapes.ts'

/** In points. */
const RULES = { thickest: 3, shortest: 4, slant: 0.7, samePlace: 1, bridgedGap: 4.5 }
const OUTLINE = { boxPoints: 5, largest: 20 }
const PAPER = '#ffffff'

interface Box extends Bounds {
  fill?: string
}

/** Ruling lines, however they were drawn: as strokes, as thin boxes, or as the edges of shaded rows. */
export function findRules(all: Shape[]): Pick<Page, 'across' | 'down'> {
  const shapes = all.filter((shape) => !isLetterOutline(shape))
  const strokes = shapes
    .filter((shape) => shape.stroked)
    .flatMap((shape) => neighbours(shape.points).map((points) => boxOf({ points })))
    .filter((box) => Math.min(box.right - box.left, box.bottom - box.top) < RULES.slant)
  const fills = shapes.filter((shape) => shape.fill).map(boxOf)
  const lines = [...strokes, ...fills.filter((box) => box.fill !== PAPER)]
  const across = lines
    .filter((box) => box.bottom - box.top <= RULES.thickest && box.right - box.left > box.bottom - box.top)
    .map((box) => ({ at: (box.top + box.bottom) / 2, from: box.left, to: box.right }))
  const down = lines
    .filter((box) => box.right - box.left <= RULES.thickest && box.bottom - box.top > box.right - box.left)
    .map((box) => ({ at: (box.left + box.right) / 2, from: box.top, to: box.bottom }))
  const whole = (pieces: Rule[]) => joinRules(pieces, RULES).filter((rule) => rule.to - rule.from >= RULES.shortest)
  return { across: whole([...across, ...shadeEdges(fills)]), down: whole(down) }
}

/** Some producers embolden text by drawing its letters again as outlines, whose stems and bars are no rules. */
function isLetterOutline({ points }: Shape): boolean {
  if (points.length <= OUTLINE.boxPoints) return false
  const { left, top, right, bottom } = boundsOf(points)
  return Math.max(right - left, bottom - top) < OUTLINE.largest
}

function boxOf({ points, fill }: Pick<Shape, 'points' | 'fill'>): Box {
  const { left, top, right, bottom } = boundsOf(points)
  return { left, top, right, bottom, fill }
}

/** Word shades a cell line by line, so only the outer edges of each band of one colour can be seen. */
function shadeEdges(fills: Box[]): Rule[] {
  const shades = fills.filter(
    (box) => box.fill !== PAPER && Math.min(box.bottom - box.top, box.right - box.left) > RULES.thickest,
  )
  const stacks = groupBy(shades, (box) => `${box.fill} ${Math.round((box.left + box.right) / 8)}`)
  return [...stacks.values()].flatMap((stack) => {
    const spans = stack.map((box) => ({ at: 0, from: box.top, to: box.bottom }))
    const from = Math.min(...stack.map((box) => box.left))
    const to = Math.max(...stack.map((box) => box.right))
    return joinRules(spans, { samePlace: 0, bridgedGap: RULES.slant }).flatMap((span) =>
      [span.from, span.to].map((at) => ({ at, from, to })),
    )
  })
}
