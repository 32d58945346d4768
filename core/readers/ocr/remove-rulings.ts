import type { Page, Rule } from '../layout/page.ts'
import { joinRules } from '../layout/rules.ts'
import { type Bitmap, isInk } from './bitmap.ts'
import { letterHeight } from './letter-height.ts'

const RULING = {
  /**
   * A ruling is longer than any letter's stroke: at least this share of the longer side, and `letters` letter heights.
   */
  shortestRule: 0.03,
  letters: 2.5,
  /** Thin lines come out paler than letters. */
  darkerThan: 240,
  /** In pixels. */
  fringe: 2,
  samePlace: 6,
  bridgedGap: 12,
}

/** In letter heights: how far under a line its stems are looked for, and how far apart they may stand on average. */
const HEADLINE = { depth: 0.25, stemSpacing: 1.2 }

/** Finds and erases ruling lines, since Tesseract reads them as letters or drops the words beside them. */
export function removeRulings(bitmap: Bitmap): Pick<Page, 'across' | 'down'> {
  const { width, height, pixels } = bitmap
  const letter = letterHeight(bitmap)
  const shortest = Math.max(RULING.shortestRule * Math.max(width, height), RULING.letters * letter)
  const directions = [
    { lines: height, length: width, lineStride: width, stride: 1 },
    { lines: width, length: height, lineStride: 1, stride: width },
  ]
  const found = directions.map(({ lines, length, lineStride, stride }) => {
    const pieces: Rule[] = []
    for (let at = 0; at < lines; at++) {
      let from = 0
      for (let to = 0; to <= length; to++) {
        if (to < length && (pixels[at * lineStride + to * stride] ?? 255) < RULING.darkerThan) continue
        if (to - from >= shortest) pieces.push({ at, from, to })
        from = to + 1
      }
    }
    const rulings = stride === 1 ? pieces.filter((piece) => !isHeadline(bitmap, piece, letter)) : pieces
    return { pieces: rulings, lineStride, stride }
  })
  for (const { pieces, lineStride, stride } of found) {
    for (const { at, from, to } of pieces) {
      for (let line = at - RULING.fringe; line <= at + RULING.fringe; line++) {
        for (let along = from; along < to; along++) pixels[line * lineStride + along * stride] = 255
      }
    }
  }
  const [across = [], down = []] = found.map(({ pieces }) => joinRules(pieces, RULING))
  return { across, down }
}

/** Devanagari, Bengali and Gurmukhi letters hang from a line that runs the length of the word. */
function isHeadline(bitmap: Bitmap, { at, from, to }: Rule, letter: number): boolean {
  const depth = Math.ceil(HEADLINE.depth * letter)
  let [stems, wasStem] = [0, false]
  for (let x = from; x < to; x++) {
    let isStem = true
    for (let y = at + RULING.fringe; isStem && y <= at + RULING.fringe + depth; y++) isStem = isInk(bitmap, x, y)
    if (isStem && !wasStem) stems++
    wasStem = isStem
  }
  return stems > 2 && stems * HEADLINE.stemSpacing * letter >= to - from
}
