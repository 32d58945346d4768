import { createCanvas, loadImage } from '@napi-rs/canvas'
import { describe, expect, test } from 'vitest'
import { readPhoto } from '../../../core/readers/ocr/read-photo.ts'
import { readPdf } from '../../../core/readers/pdf/read-pdf.ts'
import type { ReadOptions } from '../../../core/readers/reading.ts'
import { firstExtra, inRows, picture, rawPdf, text } from './raw-pdf.ts'
import { OPTIONS, readingOf } from './reading.ts'
import { GERMAN } from './vocabulary.ts'

const LIST = inRows(GERMAN.slice(0, 8), 'F', 2)
const inspected = (bytes: Uint8Array, inspect: ReadOptions['inspect'] = 'one-page', more: Partial<ReadOptions> = {}) =>
  readPdf(bytes, { ...OPTIONS, inspect, ...more })

/** The mean colour of a box, which is given in 595ths of the picture's width. */
async function colourOf(bytes: Uint8Array | undefined, [x, y, width, height]: [number, number, number, number]) {
  const image = await loadImage(Buffer.from(bytes ?? []))
  const context = createCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  const scale = image.width / 595
  const { data } = context.getImageData(x * scale, y * scale, width * scale, height * scale)
  const warmth = data.reduce((total, value, at) => total + (at % 4 === 0 ? value : at % 4 === 2 ? -value : 0), 0)
  const mean = warmth / (data.length / 4)
  return mean > 20 ? 'warm' : mean < -20 ? 'blue' : 'grey'
}

describe('a picture of the page', () => {
  test.each([0, 90, 180])('has blue fronts and orange backs, on a page turned by %i°', async (degrees) => {
    const result = await inspected(rawPdf([text(72, 0, 'Cover'), LIST], { page: `/Rotate ${degrees}` }))
    const [shown] = result.inspection?.pictures ?? []
    expect(shown?.page).toBe(2)
    expect(await colourOf(shown?.png, [73, 160, 12, 5])).toBe('blue')
    expect(await colourOf(shown?.png, [201, 160, 12, 5])).toBe('warm')
    expect(await colourOf(shown?.png, [400, 160, 12, 5])).toBe('grey')
    expect(readingOf(result).rows.filter((row) => 'place' in row)).toEqual([])
  })

  test('is drawn only where it is asked for', async () => {
    expect((await readPdf(rawPdf([LIST]), OPTIONS)).inspection).toBeUndefined()
    const { inspection } = await inspected(rawPdf([LIST]), 'if-doubtful')
    expect(inspection).toMatchObject({ pageCount: 1, excerpt: expect.stringContaining(GERMAN[0]?.[1] ?? '?') })
    expect(inspection?.pictures).toBeUndefined()
  })

  test('is given of each chosen page of a scan', async () => {
    const scan = rawPdf(Array(3).fill(picture(0, 0, 595, 842, '2020e0')))
    const result = await inspected(scan, 'all-pages', { choice: { pages: '2-3' } })
    expect(result).toMatchObject({ refusal: { code: 'scanned' }, inspection: { pictures: [{ page: 2 }, { page: 3 }] } })
    expect(await colourOf(result.inspection?.pictures?.[0]?.png, [100, 100, 9, 9])).toBe('blue')
  })

  test('is given of a photo that has not been read', async () => {
    const result = await readPhoto(createCanvas(3200, 80).toBuffer('image/png'), { ...OPTIONS, inspect: 'one-page' })
    expect(result).toMatchObject({ refusal: { code: 'scanned' } })
    expect((await loadImage(Buffer.from(result.inspection?.pictures?.[0]?.png ?? []))).width).toBe(1600)
  })
})

describe('sections', () => {
  test('come from the bookmarks, even of a book that is too long', async () => {
    const root = firstExtra(4)
    const objects = [
      `<< /First ${root + 1} 0 R >>`,
      `<< /Title (Lessons) /Dest [4 0 R /Fit] /Next ${root + 2} 0 R >>`,
      `<< /Title (Nowhere) /Dest [3 0 R /Fit] /Next ${root + 3} 0 R >>`,
      '<< /Title (Glossary) /Dest [8 0 R /Fit] >>',
    ]
    const book = rawPdf(Array(4).fill(LIST), { catalog: `/Outlines ${root} 0 R`, objects })
    expect(await inspected(book, 'one-page', { limits: { ...OPTIONS.limits, pdfPages: 3 } })).toMatchObject({
      refusal: { code: 'too-many-pages' },
      inspection: {
        pageCount: 4,
        sections: [
          { title: 'Lessons', pages: '1-2' },
          { title: 'Glossary', pages: '3-4' },
        ],
      },
    })
  })

  test('come from the largest headings otherwise, and share a page where one begins in its middle', async () => {
    const heading = (title: string, line: number) => text(72, line, title, 'F', 18)
    const book = rawPdf([heading('Nouns', -3) + LIST, LIST + heading('Verbs', 20), LIST, heading('Index', -3) + LIST])
    expect((await inspected(book, 'if-doubtful')).inspection?.sections).toEqual([
      { title: 'Nouns', pages: '1-2' },
      { title: 'Verbs', pages: '2-3' },
      { title: 'Index', pages: '4' },
    ])
  })
})

describe('pictures on cards', () => {
  const pairs = GERMAN.slice(0, 6)
  const list = inRows(pairs, 'F', 7)
  const beside = (row: number, colour: string, side = 60) => picture(320, 710 - 84 * row - side, side, side, colour)
  const illustrated = async (content: string) => {
    const { rows, media = [] } = readingOf(await readPdf(rawPdf([content]), OPTIONS))
    const found = rows.flatMap(({ note: { front, frontMedia = [], backMedia = [] } }) => [
      ...frontMedia.map(({ hash }) => ({ front, side: 'front', hash })),
      ...backMedia.map(({ hash }) => ({ front, side: 'back', hash })),
    ])
    const bytesOf = (hash: string) => media.find((file) => file.hash === hash)?.bytes
    return Promise.all(
      found.map(async ({ front, side, hash }) => [front, side, await colourOf(bytesOf(hash), [99, 99, 300, 300])]),
    )
  }

  test('go with the entry that they stand in, on the side that they stand by', async () => {
    const underTerm = picture(72, 380, 60, 60, '2020e0')
    expect(await illustrated(list + beside(1, 'e08020') + underTerm)).toEqual([
      [pairs[1]?.[0], 'back', 'warm'],
      [pairs[3]?.[0], 'front', 'blue'],
    ])
  })

  test.each([
    ['a logo over the list', picture(72, 715, 60, 60)],
    ['a background', picture(0, 0, 595, 842, 'f0f0e0')],
    ['a watermark', picture(150, 500, 120, 60, 'e0e0e0')],
    ['an icon on every row', pairs.map((_, row) => beside(row, '20a020', 30)).join('')],
    ['a badge in the margin', picture(30, 605, 30, 30)],
    ['clip art beside several rows', picture(350, 400, 200, 250)],
  ])('leave out %s', async (_, decoration) => {
    expect(await illustrated(decoration + list)).toEqual([])
  })
})
