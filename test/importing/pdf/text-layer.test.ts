import { describe, expect, test } from 'vitest'
import { readPdf } from '../../../core/readers/pdf/read-pdf.ts'
import { judgeFonts } from '../../../core/readers/pdf/text-layer/judge-fonts.ts'
import { inRows, type RawFont, rawPdf } from './raw-pdf.ts'
import { cardsOf, OPTIONS, readingOf } from './reading.ts'
import type { Pair } from './vocabulary.ts'

function verdictsOn(face: string, text: string) {
  const words = text
    .split(' ')
    .map((text, line) => ({ text, left: 0, right: 40, baseline: 12 * line, size: 10, bold: false, look: '10', face }))
  return judgeFonts([{ words, fonts: [] }]).map(({ kind, languages }) => [kind, ...languages].join(' '))
}

const everyNth = (from: number, step: number) =>
  Array.from({ length: 20 }, (_, at) => String.fromCharCode(from + 2 * step * at, from + step * (2 * at + 1))).join(' ')

test.each([
  ['Kruti Dev 010', 'fdrkc ikuh ?kj', 'wrong hin'],
  ['SutonnyMJ', 'evsjv cvwb eB', 'wrong ben'],
  ['.VnTime', 'tiÕng ViÖt ng\u00adêi häc nhµ c¸', 'wrong vie'],
  ['F1', 'tieáng Vieät ngöôøi hoïc nhaø caù meøo choù saùch baøn gheá nöôùc', 'wrong vie'],
  ['Mangal', 'िकताब पानी घर ेमज कुरसी बााल दरवाज़ा', 'wrong hin'],
  ['Mukti', 'কলমপ ঘরবপড় পপনর বইপত জপনপলপ দরজপ টরবলপ চরয়পর মপনষপ শহরপ গপরম নদরপ পপহপড় আকপশ', 'wrong ben'],
  ['Arabic', 'ةسردم ةرايس ةلواط باتك', 'wrong ara'],
  ['Song', everyNth(0x4e10, 487), 'wrong'],
  ['Calibri', 'ƚŚĞ ŚŽƵƐĞ ǁŽƌĚ ĂŶĚ ŐƌĞĞŶ', 'wrong'],
  ['Unnamed', "fdrkc ikuh ?kj njoktk f[kM+dh dqlhZ isM+ Qwy lM+d unh igkM+ vkdk'k", 'suspect'],
])('%s is caught in %s', (face, text, verdict) => {
  expect(verdictsOn(face, text)).toEqual([verdict])
})

test.each([
  ['Mangal', 'किताब पानी घर मेज़ कुर्सी दरवाज़ा खिड़की विद्यालय आईना कृषि हिंदी स्त्री पहाड़ आकाश समुद्र'],
  ['Bangla', 'কলম বাড়ি পানি জানালা দরজা টেবিল মানুষ শহর গ্রাম নদী পাহাড় আকাশ অ্যাপ বিশ্ববিদ্যালয়'],
  ['Thai', 'น้ำ ที่นี่ เก้าอี้ โต๊ะ ผู้ใหญ่ สิทธิ์'],
  ['Song', '我们今天学习新的词语 图书馆在学校旁边 這是傳統的寫法 駅で電車を待つ 학교에서 친구를 만나요'],
  ['VNI-Times', 'the house is green'],
  ['Times', 'où goût naïf été élève créée français château fenêtre hôtel île Noël déjà voilà'],
  ['Times', 'zmrzlina čtvrtek příští ŘÍŠE książka żółć þýðing päällä öğrenci'],
  ['Times', 'JobTracker DataNode JavaScript PowerPoint YouTube MapReduce OpenStack'],
])('%s is sound in %s', (face, text) => {
  expect(verdictsOn(face, text)).toEqual([])
})

const WORDS: Pair[] = [
  ['Haus', 'little house'],
  ['Wasser', 'fresh water'],
  ['Fenster', 'wide window'],
  ['Blume', 'yellow flower'],
  ['Morgen', 'early morning'],
  ['Freund', 'oldest friend'],
  ['Milch', 'warm milk'],
  ['Reise', 'long journey'],
]
const withBacksIn = (font: RawFont, pairs = WORDS) => rawPdf([inRows(pairs, 'X', 1.5)], { fonts: { X: font } })
const HELVETICA =
  '556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500'
const widths = {
  ' ': 278,
  ...Object.fromEntries(HELVETICA.split(' ').map((width, at) => [String.fromCharCode(0x61 + at), Number(width)])),
}

test('a legacy font is refused with the language to read it in, and the data that is missing', async () => {
  expect(await readPdf(withBacksIn({ name: 'KrutiDev010' }), OPTIONS)).toEqual({
    ok: false,
    refusal: { code: 'garbled', ocr: { languages: ['hin', 'eng'], missing: ['hin'] } },
  })
})

test('a glyph that is lost in several cards gives a warning, and the others are read', async () => {
  const result = await readPdf(withBacksIn({ name: 'Arial', widths, letters: { f: '\x01' } }), OPTIONS)
  expect(cardsOf(result)).toContainEqual(['Haus', 'little house'])
  expect(readingOf(result).warning).toMatchObject({ code: 'unsure-letters', sample: '\ufffdresh water' })
})

describe('where OCR must settle it', () => {
  // Vowels stand for vowels and consonants for consonants, so the words can be pronounced.
  const letters = Object.fromEntries([...'aeioulmrwtnsd'].map((letter, at) => [letter, 'oiuaemlwrntds'.charAt(at)]))
  const shuffled = withBacksIn({ name: 'Arial', widths, letters })

  test('a map that gives plausible but other letters is refused, and then read by OCR', async () => {
    expect(await readPdf(shuffled, OPTIONS)).toEqual({
      ok: false,
      refusal: { code: 'garbled', ocr: { languages: ['eng'], missing: [] } },
    })
    const result = await readPdf(shuffled, { ...OPTIONS, ocrLanguages: ['eng'] })
    expect(cardsOf(result)).toEqual(WORDS)
    expect(readingOf(result).warning?.code).not.toBe('unsure-letters')
  })

  test('the unseen text over a scan is trusted only if the page shows it', async () => {
    const outlines = inRows(WORDS, 'X', 1.5).replaceAll('/F ', '/X ')
    // Glyphs that map to nothing stand in for the scan.
    const blank = Object.fromEntries([...outlines].map((letter) => [letter, '\u200b']))
    const fonts = {
      X: { name: 'Arial', letters: blank, widths: { ...widths, H: 722, W: 944, F: 611, B: 667, M: 833, R: 722 } },
    }
    const scanWith = (layer: Pair[]) =>
      readPdf(rawPdf([`${outlines} 3 Tr ${inRows(layer, 'F', 1.5)}`], { fonts }), OPTIONS)

    expect(cardsOf(await scanWith(WORDS))).toEqual(WORDS)
    expect(await scanWith(WORDS.toReversed())).toMatchObject({ refusal: { code: 'garbled' } })
  })
})
