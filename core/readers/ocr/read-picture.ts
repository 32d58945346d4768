import type { Canvas, Image } from '@napi-rs/canvas'
import { sum } from '../../../lib/statistics.ts'
import type { Page, Word } from '../layout/page.ts'
import { drawBitmap } from './bitmap.ts'
import type { Engine, Segmentation } from './engine.ts'
import { removeRulings } from './remove-rulings.ts'
import { findDeskewAngle } from './skew.ts'
import { toPage } from './word-boxes.ts'

/** The longer side, in pixels, at which a page is read: A4 at about 240 dots an inch. */
export const READING_SIDE = 2800
const PREVIEW_SIDE = 900

/** Thresholds on the share of a page's letters that are in high-confidence words. */
const SURE = { enough: 0.9, legible: 0.55, wrongWayUp: 0.3 }

export interface PicturePage extends Page {
  /** How far, in degrees clockwise, the picture was turned to level its lines. */
  turn: number
}

interface Attempt {
  page: Page
  sureLetters: number
  sure: number
}

/** The words on a picture of a page, or nothing if too few of them can be made out. */
export async function readPicture(engine: Engine, image: Image | Canvas): Promise<PicturePage | undefined> {
  for (const turn of [0, 90, 270, 180]) {
    const level = turn + findDeskewAngle(drawBitmap(image, PREVIEW_SIDE, turn))
    const bitmap = drawBitmap(image, READING_SIDE, level)
    const rules = removeRulings(bitmap)
    const attempt = async (segmentation: Segmentation) =>
      assess(toPage(await engine.recognise(bitmap, segmentation), bitmap, rules, segmentation === 'columns'))

    const inRows = await attempt('rows')
    if (inRows.sure >= SURE.enough || (turn === 0 && inRows.page.words.length === 0))
      return { ...inRows.page, turn: level }
    if (inRows.sure < SURE.wrongWayUp) continue
    const inColumns = await attempt('columns')
    const better = inColumns.sureLetters > inRows.sureLetters ? inColumns : inRows
    if (better.sure >= SURE.legible) return { ...better.page, turn: level }
  }
  return undefined
}

function assess(page: Page): Attempt {
  const letters = (words: Word[]) => sum(words.map(({ text }) => text.replace(/\P{L}/gu, '').length))
  const sureLetters = letters(page.words.filter((word) => !word.unsure))
  return { page, sureLetters, sure: sureLetters / Math.max(1, letters(page.words)) }
}
