import iconv from 'iconv-lite'

/**
 * The code pages in which systems write zip names, each with the letters that are common in its languages. General
 * detectors know no DOS pages, and need more text than a few names give. The earlier page wins a tie.
 */
const CODE_PAGES: { encoding: string; common: (letter: string, bytes: Buffer) => boolean }[] = [
  { encoding: 'cp850', common: (letter) => /[äöüßéèêàâçñáíóúãõåæøôîïëìòù]/i.test(letter) },
  { encoding: 'cp866', common: (letter) => /[а-яё]/i.test(letter) },
  { encoding: 'cp852', common: (letter) => /[ąćęłńóśźżčďěňřšťůžáéíýúőűöü]/i.test(letter) },
  { encoding: 'win1252', common: (letter) => /[äöüßéèêàâçñáíóúãõåæøôîïëìòù]/i.test(letter) },
  { encoding: 'win1251', common: (letter) => /[а-яёіїє]/i.test(letter) },
  { encoding: 'shift_jis', common: (_, [lead = 0, trail]) => trail !== undefined && lead <= 0x98 },
  {
    encoding: 'cp949',
    common: (letter, [lead = 0, trail = 0]) => /[가-힣]/.test(letter) && lead >= 0xb0 && trail > 0xa0,
  },
  { encoding: 'gbk', common: (_, [lead = 0, trail = 0]) => lead >= 0xb0 && lead <= 0xd7 && trail > 0xa0 },
  { encoding: 'big5', common: (_, [lead = 0, trail]) => trail !== undefined && lead >= 0xa4 && lead <= 0xc6 },
]

/** What real words seldom have: a sign, a capital after a small letter, a change of script, a run of accents. */
const ODDITY = /[^\p{L}\p{ASCII}]|\p{Ll}\p{Lu}|[a-zA-Z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][a-zA-Z]|[À-ž]{3}/gu
const SAMPLE_BYTES = 4000

/** Takes names with one character for each byte, and gives a function that reads them in the likeliest code page. */
export function legacyNameReader(names: string[]): (name: string) => string {
  const sample = Buffer.from(names.join('/'), 'latin1').subarray(0, SAMPLE_BYTES)
  const scored = CODE_PAGES.map(({ encoding, common }) => {
    const text = iconv.decode(sample, encoding)
    const letters = text.match(/\P{ASCII}/gu) ?? []
    const rare = letters.filter((letter) => !common(letter, iconv.encode(letter, encoding)))
    return { encoding, oddness: (rare.length + (text.match(ODDITY)?.length ?? 0)) / Math.max(1, letters.length) }
  })
  const { encoding } = scored.reduce((best, page) => (page.oddness < best.oddness ? page : best))
  return (name) => iconv.decode(Buffer.from(name, 'latin1'), encoding).replaceAll('\\', '/')
}
