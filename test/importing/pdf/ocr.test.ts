import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createCanvas } from '@napi-rs/canvas'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { ocrLanguages } from '../../../core/readers/ocr/languages.ts'
import { readPhoto } from '../../../core/readers/ocr/read-photo.ts'
import { readPdf } from '../../../core/readers/pdf/read-pdf.ts'
import { needsChromium } from '../../needs.ts'
import { css, each, RULED, table, WIDE } from './markup.ts'
import { openPrinter, type Printer } from './print.ts'
import { cardsOf, OPTIONS } from './reading.ts'
import { GERMAN, RUSSIAN } from './vocabulary.ts'

const BLANK = createCanvas(40, 40).toBuffer('image/png')
const inLanguages = (...languages: string[]) => ({ ...OPTIONS, ocrLanguages: languages })

function folderWith(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'deckhand-languages-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, name), 'not a model')
  return folder
}

/** Says in a JPEG's EXIF data that it must be turned a quarter clockwise, as a phone held upright does. */
function heldUpright(jpeg: Uint8Array): Buffer {
  const exif = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex')
  return Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)])
}

test('three languages are bundled, and an operator can add more', () => {
  expect(ocrLanguages()).toEqual(['deu', 'eng', 'rus'])
  expect(ocrLanguages(folderWith('fra.traineddata'))).toEqual(['deu', 'eng', 'fra', 'rus'])
  expect(ocrLanguages(join(tmpdir(), 'deckhand-no-such-folder'))).toEqual(['deu', 'eng', 'rus'])
})

test.each([
  ['with no language given', BLANK, OPTIONS, { code: 'scanned' }],
  ['in a language with no data', BLANK, inLanguages('eng', 'fra'), { code: 'ocr-language-missing', language: 'fra' }],
  ['that is broken', BLANK.subarray(0, 60), inLanguages('eng'), { code: 'damaged' }],
  ['of nothing', BLANK, inLanguages('eng'), { code: 'no-cards' }],
])('a photo %s is refused', async (_, bytes, options, refusal) => {
  expect(await readPhoto(bytes, options)).toEqual({ ok: false, refusal })
})

test('a language whose data is broken counts as missing', async () => {
  const result = await readPhoto(BLANK, { ...inLanguages('fra'), ocrDataDir: folderWith('fra.traineddata') })
  expect(result).toEqual({ ok: false, refusal: { code: 'ocr-language-missing', language: 'fra' } })
})

const chromium = needsChromium()

describe.skipIf(!chromium)('pictures of lists', () => {
  let printer: Printer
  beforeAll(async () => {
    printer = await openPrinter(chromium ?? '')
  })
  afterAll(() => printer.close())

  test('a crooked, shadowed photo of a ruled table is read, and leaves no files behind', async () => {
    const cards = GERMAN.slice(10, 18)
    const light = 'html { height: 100%; background: linear-gradient(100deg, #fff, #a99) }'
    const paper = 'body { margin: 170px 90px; transform: rotate(-93deg) }'
    const photo = await printer.photograph({
      html: css(RULED, WIDE, light, paper) + table(cards, ['Deutsch', 'English']),
    })

    expect(cardsOf(await readPhoto(heldUpright(photo), inLanguages('eng', 'deu')))).toEqual(cards)
    expect(readdirSync('.').filter((name) => name.includes('traineddata'))).toEqual([])
  })

  test('the tall letters of a close-up are not taken for ruling lines', async () => {
    const cards = GERMAN.slice(0, 4)
    const html = css('body { margin: 40px; font-size: 34px }') + each(cards, (card) => `<p>${card.join(' - ')}</p>`)
    expect(cardsOf(await readPhoto(await printer.photograph({ html }), inLanguages('eng')))).toEqual(cards)
  })

  test('a scan is offered OCR, and then read within the limit of pages', async () => {
    const cards = RUSSIAN.slice(0, 8)
    const photo = await printer.photograph({
      html:
        css('body { margin: 60px; line-height: 1.7 }') + each(cards, ([front, back]) => `<p>${front} — ${back}</p>`),
    })
    const scan = await printer.print({
      html: `<img width="640" src="data:image/jpeg;base64,${Buffer.from(photo).toString('base64')}">`,
    })

    expect(await readPdf(scan, OPTIONS)).toEqual({ ok: false, refusal: { code: 'scanned' } })
    expect(await readPdf(scan, { ...inLanguages('rus'), limits: { ...OPTIONS.limits, ocrPages: 0 } })).toEqual({
      ok: false,
      refusal: { code: 'too-many-ocr-pages', limit: 0 },
    })
    expect(cardsOf(await readPdf(scan, inLanguages('rus', 'eng')))).toEqual(cards)
  })

  test('letters that cannot be made out are refused', async () => {
    const html =
      css('body { margin: 20px; font-size: 14pt }') +
      each(RUSSIAN.slice(0, 6), ([, word]) => `<p>ψξζ${word}ϡ – ϟϠ${word}ξψ</p>`)
    expect(await readPhoto(await printer.photograph({ html }), inLanguages('eng'))).toEqual({
      ok: false,
      refusal: { code: 'garbled' },
    })
  })
})
