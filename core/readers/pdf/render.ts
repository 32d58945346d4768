import type { Canvas } from '@napi-rs/canvas'
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import type { Bounds } from './matrix.ts'
import { PDFJS_SETTINGS } from './open-pdf.ts'
import { getDocument } from './pdfjs.ts'
import type { PdfPage } from './read-page.ts'

export interface Renderer {
  /** An area of the upright page, at `scale` pixels to a point. Gives nothing for a page that cannot be drawn. */
  draw(page: PageFrame, scale: number, area?: Bounds): Promise<Canvas | undefined>
  close(): Promise<void>
}

export type PageFrame = Pick<PdfPage, 'number' | 'width' | 'height' | 'turn'>

/** A picture is decoded whole, at four bytes a pixel, and must fit under the memory limit. A4 at 600 dpi has 35 million. */
const MOST_PICTURE_PIXELS = 50_000_000

/** Opens the file again, with its pictures, but only once something is to be drawn. */
export function rendererFor(bytes: Uint8Array): Renderer {
  let opened: Promise<PDFDocumentProxy> | undefined
  return {
    async draw({ number, width, height, turn }, scale, area = { left: 0, top: 0, right: width, bottom: height }) {
      const { createCanvas } = await import('@napi-rs/canvas')
      opened ??= getDocument({
        ...PDFJS_SETTINGS,
        data: new Uint8Array(bytes),
        maxImageSize: MOST_PICTURE_PIXELS,
      }).promise
      const page = await (await opened).getPage(number)
      const pixels = (points: number) => Math.max(1, Math.round(points * scale))
      const canvas = createCanvas(pixels(area.right - area.left), pixels(area.bottom - area.top))
      const viewport = page.getViewport({ scale, rotation: (page.rotate + turn) % 360 })
      const transform = [1, 0, 0, 1, -area.left * scale, -area.top * scale]
      const drawn = await page.render({ canvas: canvas as never, viewport, transform }).promise.then(
        () => canvas,
        () => undefined,
      )
      page.cleanup()
      return drawn
    },
    async close() {
      await (await opened)?.destroy()
    },
  }
}
