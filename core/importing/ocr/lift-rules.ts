import type { Page, Rule } from '../layout/page.ts'
import { joinRules } from '../layout/rules.ts'
import type { Sheet } from './sheet.ts'

const LIFT = {
  /** Of the sheet's longer side: no stroke of a letter is this long. */
  shortestRule: 0.03,
  /** Thin lines come out paler than letters. */
  darkerThan: 240,
  /** In pixels. */
  fringe: 2,
  samePlace: 6,
  bridgedGap: 12,
}

/** Finds the ruling lines and rubs them out, since Tesseract reads them as letters or drops the words beside them. */
export function liftRules({ width, height, pixels }: Sheet): Pick<Page, 'across' | 'down'> {
  const shortest = LIFT.shortestRule * Math.max(width, height)
  const directions = [
    { lines: height, length: width, lineStride: width, stride: 1 },
    { lines: width, length: height, lineStride: 1, stride: width },
  ]
  const found = directions.map(({ lines, length, lineStride, stride }) => {
    const pieces: Rule[] = []
    for (let at = 0; at < lines; at++) {
      let from = 0
      for (let to = 0; to <= length; to++) {
        if (to < length && (pixels[at * lineStride + to * stride] ?? 255) < LIFT.darkerThan) continue
        if (to - from >= shortest) pieces.push({ at, from, to })
        from = to + 1
      }
    }
    return { pieces, lineStride, stride }
  })
  for (const { pieces, lineStride, stride } of found) {
    for (const { at, from, to } of pieces) {
      for (let line = at - LIFT.fringe; line <= at + LIFT.fringe; line++) {
        for (let along = from; along < to; along++) pixels[line * lineStride + along * stride] = 255
      }
    }
  }
  const [across = [], down = []] = found.map(({ pieces }) => joinRules(pieces, LIFT))
  return { across, down }
}
