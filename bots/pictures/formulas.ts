import { createCanvas, type Image, loadImage, type SKRSContext2D } from '@napi-rs/canvas'
import { FONT_FAMILY } from './fonts.ts'
import type { FormulaPicture } from './formula-picture.ts'
import { texToSvg } from './tex-to-svg.ts'

/** In pixels. A chat scales a picture to its own width, so a narrow one would have huge letters. */
const LAYOUT = { ex: 20, padding: 32, gap: 30, gutter: 72, markRadius: 20, minWidth: 900, breakAt: 900 }
/** A formula is scaled down to fit, and one that would be unreadable then is left out. */
const LARGEST = { width: 1800, height: 1600, minScale: 0.4, totalHeight: 7000 }
/** Telegram crops a picture that is much wider than it is tall. */
const WIDEST_RATIO = 6

/** Dark on an opaque white, which reads the same in a light and a dark theme. */
export async function drawFormulas(formulas: readonly string[]): Promise<FormulaPicture | undefined> {
  const rows: { tex: string; image: Image; top: number; height: number }[] = []
  let bottom = 0
  for (const tex of formulas) {
    const image = await imageOf(tex)
    if (!image || bottom + image.height > LARGEST.totalHeight) continue
    const height = Math.max(image.height, 2 * LAYOUT.markRadius)
    rows.push({ tex, image, top: bottom, height })
    bottom += height + LAYOUT.gap
  }
  if (rows.length === 0) return undefined

  const widest = Math.max(...rows.map(({ image }) => image.width))
  const width = Math.max(LAYOUT.minWidth, widest + LAYOUT.gutter + 2 * LAYOUT.padding)
  const used = bottom - LAYOUT.gap
  const canvas = createCanvas(width, Math.max(used + 2 * LAYOUT.padding, Math.ceil(width / WIDEST_RATIO)))
  const context = canvas.getContext('2d')
  context.fillStyle = 'white'
  context.fillRect(0, 0, canvas.width, canvas.height)
  for (const [at, { image, top, height }] of rows.entries()) {
    const middle = Math.round((canvas.height - used) / 2 + top + height / 2)
    drawMark(context, at + 1, LAYOUT.padding + LAYOUT.markRadius, middle)
    context.drawImage(image, LAYOUT.padding + LAYOUT.gutter, middle - (image.height >> 1))
  }
  return { png: await canvas.encode('png'), drawn: rows.map(({ tex }) => tex) }
}

async function imageOf(tex: string): Promise<Image | undefined> {
  const formula = await texToSvg(tex, LAYOUT.breakAt / LAYOUT.ex)
  if (!formula) return undefined
  const [width, height] = [formula.widthEx * LAYOUT.ex, formula.heightEx * LAYOUT.ex]
  const scale = Math.min(1, LARGEST.width / width, LARGEST.height / height)
  if (scale < LARGEST.minScale) return undefined
  const size = `width="${Math.ceil(width * scale)}" height="${Math.ceil(height * scale)}"`
  return loadImage(Buffer.from(formula.svg.replace(/width="[\d.]+ex" height="[\d.]+ex"/, size))).catch(() => undefined)
}

function drawMark(context: SKRSContext2D, number: number, x: number, y: number): void {
  Object.assign(context, { strokeStyle: '#666', fillStyle: '#666', lineWidth: 2, font: `24px ${FONT_FAMILY}` })
  Object.assign(context, { textAlign: 'center', textBaseline: 'alphabetic' })
  context.beginPath()
  context.arc(x, y, LAYOUT.markRadius, 0, 2 * Math.PI)
  context.stroke()
  context.fillText(String(number), x, y + 9)
}
