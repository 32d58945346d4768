import type { GraphicsState } from './graphics-state.ts'
import { apply, type Bounds, type Matrix, type Point, transformed } from './matrix.ts'
import { OPS } from './pdfjs.ts'

export interface Shape {
  points: Point[]
  /** Around the whole path that it is part of, curves included. */
  bounds: Bounds
  fill?: string
  stroked: boolean
}

const BOTH = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke]
const FILLS = new Set([OPS.fill, OPS.eoFill, ...BOTH])
const STROKES = new Set([OPS.stroke, OPS.closeStroke, ...BOTH])

/** The codes inside pdf.js's flat path arrays, which it does not export. */
const PATH = { move: 0, line: 1, curve: 2 }

/** The arguments of pdf.js's `constructPath`. An empty path has no box. */
type Path = [paint: number, steps: [ArrayLike<number> | null], box: Float32Array | null]

export function addShapes(shapes: Shape[], state: GraphicsState, [paint, [path], box]: Path): void {
  const fill = FILLS.has(paint) ? state.colour : undefined
  const stroked = STROKES.has(paint)
  if (!path || !box || (!fill && !stroked)) return
  const bounds = boundsOnPage(state, box)
  for (const points of outlines(path, state.transform)) shapes.push({ points, bounds, fill, stroked })
}

export function boundsOnPage(state: GraphicsState, box: Float32Array): Bounds {
  return transformed(state.transform, { left: box[0] ?? 0, top: box[1] ?? 0, right: box[2] ?? 0, bottom: box[3] ?? 0 })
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
