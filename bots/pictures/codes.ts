import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { prepareZXingModule, readBarcodes, writeBarcode } from 'zxing-wasm/full'

/** Pixels per QR module: about 8 cm across when printed at 300 dpi. */
const PRINT_SCALE = 28

// Left to itself, the library fetches its WebAssembly from a CDN.
const wasm = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/full/zxing_full.wasm'))
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } })

export async function drawQrCode(text: string): Promise<Uint8Array> {
  const { image, error } = await writeBarcode(text, { format: 'QRCode', scale: PRINT_SCALE })
  if (!image) throw new Error(`No QR code could be made: ${error}`)
  return new Uint8Array(await image.arrayBuffer())
}

/** What each QR code or barcode in the photo says. */
export async function readCodes(photo: Uint8Array): Promise<string[]> {
  const image = await loadImage(Buffer.from(photo)).catch(() => undefined)
  if (!image?.width || !image.height) return []
  const { width, height } = image
  const pen = createCanvas(width, height).getContext('2d')
  // A code with a transparent background would be black on black.
  pen.fillStyle = 'white'
  pen.fillRect(0, 0, width, height)
  pen.drawImage(image, 0, 0)
  const { data } = pen.getImageData(0, 0, width, height)
  const found = await readBarcodes({ data, width, height, colorSpace: 'srgb' }, { tryHarder: true })
  return found.filter(({ isValid }) => isValid).map(({ text }) => text)
}
