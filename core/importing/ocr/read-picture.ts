import type { Image } from '@napi-rs/canvas'
import type { Page } from '../layout/page.ts'
import { sum } from '../layout/statistics.ts'
import type { Engine, Segmentation } from './engine.ts'
import { liftRules } from './lift-rules.ts'
import { drawSheet } from './sheet.ts'
import { findLevellingTurn } from './skew.ts'
import { toPage } from './word-boxes.ts'

/** The longer side, in pixels, at which a page is read: A4 at about 240 dots an inch. */
export const READING_SIDE = 2800
const PREVIEW_SIDE = 900

/** Shares of a page's letters that stand in words of which Tesseract is sure. */
const SURE = { enough: 0.8, legible: 0.55, wrongWayUp: 0.3 }

interface Attempt {
  page: Page
  sure: number
}

/** The words on a picture of a page, or nothing if too few of them can be made out. */
export async function readPicture(engine: Engine, image: Image): Promise<Page | undefined> {
  let found = await attempt(engine, image, 0, 'rows')
  let turn = 0
  for (const other of [90, 270, 180]) {
    if (found.sure >= SURE.wrongWayUp && (turn === 0 || found.sure >= SURE.legible)) break
    const turned = await attempt(engine, image, other, 'rows')
    if (turned.sure > found.sure) [found, turn] = [turned, other]
  }
  if (found.sure >= SURE.wrongWayUp && found.sure < SURE.enough) {
    const inColumns = await attempt(engine, image, turn, 'columns')
    if (inColumns.sure > found.sure) found = inColumns
  }
  return found.sure >= SURE.legible || found.page.words.length === 0 ? found.page : undefined
}

async function attempt(engine: Engine, image: Image, turn: number, segmentation: Segmentation): Promise<Attempt> {
  const level = turn + findLevellingTurn(drawSheet(image, PREVIEW_SIDE, turn))
  const sheet = drawSheet(image, READING_SIDE, level)
  const rules = liftRules(sheet)
  const page = toPage(await engine.recognise(sheet, segmentation), sheet, rules)
  const letters = (sureOnly: boolean) =>
    sum(page.words.map(({ text, unsure }) => (sureOnly && unsure ? 0 : text.replace(/\P{L}/gu, '').length)))
  return { page, sure: letters(true) / Math.max(1, letters(false)) }
}
