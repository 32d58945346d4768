import type Tesseract from 'tesseract.js'
import { median, quantile, runsOf } from '../../../lib/statistics.ts'
import type { Page, Rule, Word } from '../layout/page.ts'
import { type Bitmap, isInk } from './bitmap.ts'

const BOXES = {
  /** The analyser gets a page on which the body type has this size, as in a PDF. */
  bodyPoints: 11,
  /** Tesseract's sizes are rough: within this ratio of the body's, a line is taken to be body type. */
  sameSize: 1.3,
  /** Times the usual thickness of a stroke. */
  boldStroke: 1.27,
  neighbourhoodEms: 7,
  boldAtEnds: 0.8,
  /** In ems. */
  descent: 0.22,
  /** Confidences run from 0 to 100. */
  sure: 75,
  speck: 45,
}

/** What is left of ruling lines, and dust. */
const SPECK = /^[|_'‘’`"“”„.,:;!¦~\\[\]{}]+$/
const DESCENDER = /[gjpqyQ(),;[\]/дрзуфцщ]/

/** Turns Tesseract's lines into a page for the analyser. Their order says something only if it looked for columns. */
export function toPage(
  lines: Tesseract.Line[],
  bitmap: Bitmap,
  rules: Pick<Page, 'across' | 'down'>,
  inOrder: boolean,
): Page {
  const bodySize = median(lines.flatMap((line) => line.words.map(() => line.rowAttributes.rowHeight))) || 1
  const scale = BOXES.bodyPoints / bodySize
  const rows = lines.map((line) => boxesOf(line, bodySize, bitmap))
  const boxes = rows.flat()
  const heavy = findBold(rows)
  const words = boxes.map((box, drawn): Word => {
    const bold = heavy.has(box)
    return {
      text: box.text,
      left: box.left * scale,
      right: box.right * scale,
      baseline: box.baseline * scale,
      size: box.size * scale,
      bold,
      look: `${bold ? 'bold ' : ''}${Math.round(box.size * scale)}`,
      spaceAfter: true,
      unsure: box.unsure,
      ...(inOrder && { drawn }),
    }
  })
  const scaled = ({ at, from, to }: Rule) => ({ at: at * scale, from: from * scale, to: to * scale })
  return {
    width: bitmap.width * scale,
    height: bitmap.height * scale,
    words,
    across: rules.across.map(scaled),
    down: rules.down.map(scaled),
  }
}

/** A word, in pixels. */
interface Box extends Omit<Word, 'bold' | 'look'> {
  stroke: number
}

function boxesOf({ words, rowAttributes, baseline }: Tesseract.Line, bodySize: number, bitmap: Bitmap): Box[] {
  const ratio = rowAttributes.rowHeight / bodySize
  const size = Math.max(ratio, 1 / ratio) < BOXES.sameSize ? bodySize : rowAttributes.rowHeight
  const kept = words.filter(({ text, confidence }) => text.trim() && (confidence >= BOXES.speck || !SPECK.test(text)))
  const slope = (baseline.y1 - baseline.y0) / Math.max(1, baseline.x1 - baseline.x0)
  return runsOf(kept, (word, previous) => word.bbox.x0 - previous.bbox.x1 > size).flatMap((stretch) => {
    // Tesseract may join columns with different baselines into one line, so each stretch's own baseline is measured.
    const onLine = baseline.y0 + slope * (stretch[0].bbox.x0 - baseline.x0)
    const baselines = stretch
      .filter(({ text, bbox }) => /\p{L}{2}/u.test(text) && bbox.y1 - bbox.y0 < 1.2 * size)
      .map(({ text, bbox }) => bbox.y1 - (DESCENDER.test(text) ? BOXES.descent * size : 0))
    const isAstray = baselines.length > 0 && Math.abs(median(baselines) - onLine) > BOXES.descent * size
    return stretch.map(({ text, bbox, confidence }, index) => ({
      text: text.normalize('NFC'),
      left: bbox.x0,
      right: Math.max(bbox.x0 + 1, Math.min(bbox.x1, stretch[index + 1]?.bbox.x0 ?? Infinity)),
      baseline: isAstray ? median(baselines) : onLine,
      size,
      unsure: confidence < BOXES.sure,
      stroke: strokeWidth(bitmap, bbox) / size,
    }))
  })
}

/**
 * Real bold text starts or ends a line or a cell. If thick words also occur elsewhere, the cause is blur, and none is
 * bold.
 */
function findBold(rows: Box[][]): Set<Box> {
  const boxes = rows.flat()
  const heavy = new Set(boxes.filter((box) => isHeavy(box, boxes)))
  const stretches = rows.flatMap((row) => runsOf(row, (box, previous) => box.left - previous.right > box.size))
  const isLight = (box: Box) => !heavy.has(box)
  const atEnds = stretches.flatMap((stretch) =>
    stretch.filter((_, index) => !stretch.slice(0, index + 1).some(isLight) || !stretch.slice(index).some(isLight)),
  )
  return new Set(atEnds.length >= BOXES.boldAtEnds * heavy.size ? atEnds : [])
}

/** Focus and light vary across a photo, so a word is compared with those around it. */
function isHeavy(box: Box, boxes: Box[]): boolean {
  const reach = BOXES.neighbourhoodEms * box.size
  const around = boxes.filter(
    (other) => Math.abs(other.left - box.left) < 2 * reach && Math.abs(other.baseline - box.baseline) < reach,
  )
  return (
    box.stroke >
    BOXES.boldStroke *
      quantile(
        around.map(({ stroke }) => stroke),
        0.35,
      )
  )
}

/** Tesseract does not report font weight. Stroke width is estimated as ink area over outline length. */
function strokeWidth(bitmap: Bitmap, { x0, x1, y0, y1 }: Tesseract.Bbox): number {
  let [ink, edges] = [0, 0]
  for (let y = y0; y < y1; y++) {
    for (let x = x0; x < x1; x++) {
      if (!isInk(bitmap, x, y)) continue
      ink++
      edges += Number(!isInk(bitmap, x - 1, y)) + Number(!isInk(bitmap, x, y - 1))
    }
  }
  return ink / Math.max(1, edges)
}
