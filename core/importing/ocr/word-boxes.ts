import type Tesseract from 'tesseract.js'
import type { Page, Rule, Word } from '../layout/page.ts'
import { median, quantile } from '../layout/statistics.ts'
import { isInk, type Sheet } from './sheet.ts'

const BOXES = {
  /** The analyser gets a page on which the body type has this size, as in a PDF. */
  bodyPoints: 11,
  /** Tesseract's sizes are rough: within this ratio of the body's, a line is taken to be body type. */
  sameSize: 1.3,
  /** Times the usual thickness of a stroke. */
  boldStroke: 1.27,
  /** Confidences run from 0 to 100. */
  sure: 75,
  speck: 45,
}

/** What is left of ruling lines, and dust. */
const SPECK = /^[|_'‘’`"“”„.,:;!¦~\\[\]{}]+$/

/** Turns Tesseract's lines into a page for the analyser. */
export function toPage(lines: Tesseract.Line[], sheet: Sheet, rules: Pick<Page, 'across' | 'down'>): Page {
  const bodySize = median(lines.flatMap((line) => line.words.map(() => line.rowAttributes.rowHeight))) || 1
  const scale = BOXES.bodyPoints / bodySize
  const found = lines.flatMap((line) => {
    const ratio = line.rowAttributes.rowHeight / bodySize
    const size = BOXES.bodyPoints * (Math.max(ratio, 1 / ratio) < BOXES.sameSize ? 1 : ratio)
    return line.words
      .filter(({ text, confidence }) => text.trim() && (confidence >= BOXES.speck || !SPECK.test(text)))
      .map((word) => ({ word, line, size, stroke: strokeWidth(sheet, word.bbox) / size }))
  })
  const usualStroke = quantile(
    found.map(({ stroke }) => stroke),
    0.35,
  )
  const words = found.map(({ word, line, size, stroke }): Word => {
    const bold = stroke > BOXES.boldStroke * usualStroke
    return {
      text: word.text.normalize('NFC'),
      left: word.bbox.x0 * scale,
      right: word.bbox.x1 * scale,
      baseline: ((line.baseline.y0 + line.baseline.y1) / 2) * scale,
      size,
      bold,
      look: `${bold ? 'bold ' : ''}${Math.round(size)}`,
      spaceAfter: true,
      unsure: word.confidence < BOXES.sure,
    }
  })
  const scaled = ({ at, from, to }: Rule) => ({ at: at * scale, from: from * scale, to: to * scale })
  return {
    width: sheet.width * scale,
    height: sheet.height * scale,
    words,
    across: rules.across.map(scaled),
    down: rules.down.map(scaled),
  }
}

/** Tesseract does not report weight. Ink over the length of its outline gives the thickness of the strokes. */
function strokeWidth(sheet: Sheet, { x0, x1, y0, y1 }: Tesseract.Bbox): number {
  let [ink, edges] = [0, 0]
  for (let y = y0; y < y1; y++) {
    for (let x = x0; x < x1; x++) {
      if (!isInk(sheet, x, y)) continue
      ink++
      edges += Number(!isInk(sheet, x - 1, y)) + Number(!isInk(sheet, x, y - 1))
    }
  }
  return ink / Math.max(1, edges)
}
