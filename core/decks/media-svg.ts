import { DomUtils, parseDocument } from 'htmlparser2'
import type { Size } from './media-headers.ts'

const SVG = { maxBytes: 2_000_000, drawnSide: 1024, fallback: { width: 300, height: 150 } }
const PIXELS_PER_UNIT: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 37.8, mm: 3.78 }

/** The drawing, set to a size that suits a chat, whatever size it asks for. Undefined where the file is no SVG. */
export function resizeSvg(file: Buffer, longSide = SVG.drawnSide): Buffer | undefined {
  if (file.length > SVG.maxBytes || !file.includes('<svg')) return undefined
  const root = parseDocument(file.toString(), { xmlMode: true }).children.find((node) => 'attribs' in node)
  if (root?.name !== 'svg') return undefined

  // An SVG may not load external files or URLs, nor embed images whose size has not been checked.
  for (const image of DomUtils.findAll(({ name }) => /^(?:\w+:)?(?:fe)?image$/i.test(name), root.children)) {
    DomUtils.removeElement(image)
  }
  const { width, height } = naturalSize(root.attribs)
  const scale = longSide / Math.max(width, height)
  root.attribs.viewBox ??= `0 0 ${width} ${height}`
  root.attribs.width = String(Math.ceil(width * scale))
  root.attribs.height = String(Math.ceil(height * scale))
  return Buffer.from(DomUtils.getOuterHTML(root, { xmlMode: true }))
}

function naturalSize(attributes: Record<string, string>): Size {
  const box = (attributes.viewBox ?? '').trim().split(/[\s,]+/)
  const stated = [
    { width: Number(box[2]), height: Number(box[3]) },
    { width: pixels(attributes.width), height: pixels(attributes.height) },
  ]
  const isUsable = (side: number): boolean => side > 0 && Number.isFinite(side)
  return stated.find(({ width, height }) => isUsable(width) && isUsable(height)) ?? SVG.fallback
}

function pixels(length = ''): number {
  return Number.parseFloat(length) * (PIXELS_PER_UNIT[length.replace(/^[\d.\s]+/, '')] ?? 0)
}
