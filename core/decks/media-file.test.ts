import { createCanvas, loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { prepareMedia } from './media-file.ts'

const latin1 = (text: string) => Buffer.from(text, 'latin1')
const insert = (file: Buffer, at: number, text: string) =>
  Buffer.concat([file.subarray(0, at), latin1(text), file.subarray(at)])

/** Red on the left, blue on the right. */
function flag(width = 40, height = 20) {
  const canvas = createCanvas(width, height)
  const context = canvas.getContext('2d')
  for (const [index, colour] of ['red', 'blue'].entries()) {
    context.fillStyle = colour
    context.fillRect((index * width) / 2, 0, width / 2, height)
  }
  return canvas
}

function photo(orientation: number): Buffer {
  const tiff = `MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(orientation)}\0\0\0\0\0\0secret`
  const jpeg = insert(
    flag().toBuffer('image/jpeg'),
    2,
    `\xff\xe1\0${String.fromCharCode(tiff.length + 8)}Exif\0\0${tiff}`,
  )
  return insert(jpeg, jpeg.length, 'secret')
}

const GIF = latin1('GIF89a\x01\0\x01\0\x80\0\0\xff\0\0\0\0\0!\xfe\x06secret\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;')
const BMP = Buffer.from(`424d3a000000000000003600000028000000010000000100000001001800${'00'.repeat(24)}0000ff00`, 'hex')
const SVG = '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="200000" height="100000">'

test.each([
  ['a photo', photo(1), 'image/jpeg', 40, 20],
  ['a photo on its side', photo(6), 'image/jpeg', 20, 40],
  ['a PNG', insert(flag().toBuffer('image/png'), 33, '\0\0\0\x06tEXtsecret\0\0\0\0'), 'image/png', 40, 20],
  ['a GIF', GIF, 'image/gif', 1, 1],
  ['a BMP', BMP, 'image/png', 1, 1],
  ['a WebP', flag().toBuffer('image/webp'), 'image/jpeg', 40, 20],
  ['an AVIF', flag().toBuffer('image/avif'), 'image/jpeg', 40, 20],
  ['a vast SVG', latin1(`${SVG}<rect width="100000" height="100000" fill="red"/></svg>`), 'image/png', 1024, 512],
  ['a wide picture', flag(5120, 400).toBuffer('image/png'), 'image/png', 2560, 200],
])('%s comes out without metadata, upright and stable', async (_, bytes, mimeType, width, height) => {
  const file = await prepareMedia(bytes)
  const prepared = Buffer.from(file?.bytes ?? [])
  const image = await loadImage(prepared)
  const context = createCanvas(1, 1).getContext('2d')
  context.drawImage(image, 0, 0)
  const [red = 0, green = 0] = context.getImageData(0, 0, 1, 1).data

  expect([file?.mimeType, image.width, image.height]).toEqual([mimeType, width, height])
  expect(red - green).toBeGreaterThan(200)
  expect(prepared.includes('secret')).toBe(false)
  expect((await prepareMedia(prepared))?.hash).toBe(file?.hash)
})

test('a strip is padded to a shape that Telegram takes', async () => {
  const file = await prepareMedia(flag(400, 2).toBuffer('image/png'))
  expect((await loadImage(Buffer.from(file?.bytes ?? []))).height).toBe(20)
})

test('what cannot be shown is refused, and the next picture is still drawn', async () => {
  const bomb = flag().toBuffer('image/png')
  bomb.writeUInt32BE(30_000, 16)
  bomb.writeUInt32BE(30_000, 20)
  const cutShort = (['image/png', 'image/jpeg', 'image/webp'] as const).map((type) =>
    flag()
      .toBuffer(type as 'image/png')
      .subarray(0, 60),
  )
  for (const bytes of [bomb, ...cutShort, BMP.subarray(0, 30), latin1(''), latin1('<html><svg></svg></html>')]) {
    expect(await prepareMedia(bytes)).toBeUndefined()
  }
  expect(await prepareMedia(BMP)).toBeDefined()
})
