import type { Page, Rule } from '../layout/page.ts'
import { joinRules } from '../layout/rules.ts'
import type { Bitmap } from './bitmap.ts'
import { letterHeight } from './letter-height.ts'

const LIFT = {
  /** No stroke of a letter is this long: of the sheet's longer side or, in a close-up, times the usual letter. */
  shortestRule: 0.03,
  letters: 2.5,
  /** Thin lines come out paler than letters. */
  darkerThan: 240,
  /** In pixels. */
  fringe: 2,
  samePlace: 6,
  bridgedGap: 12,
}

/** Finds the ruling lines and rubs them out, since Tesseract reads them as letters or drops the words beside them. */
export function removeRulings(bitmap: Bitmap): Pick<Page, 'across' | 'down'> {
  const { width, height, pixels } = bitmap
  const shortest = Math.max(LIFT.shortestRule * Math.max(width, height), LIFT.letters * letterHeight(bitmap))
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
