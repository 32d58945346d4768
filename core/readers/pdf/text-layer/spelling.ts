const INDIC = '\\u0900-\\u0dff'
/** The dependent vowels of the scripts from Devanagari to Malayalam, which share one layout. */
const VOWEL_SIGN = `[${Array.from({ length: 9 }, (_, script) => {
  const start = 0x900 + 0x80 * script
  return `${String.fromCharCode(start + 0x3e)}-${String.fromCharCode(start + 0x4c)}`
}).join('')}]`
const VIRAMA = '[\\u094d\\u09cd\\u0a4d\\u0acd\\u0b4d\\u0bcd\\u0c4d\\u0ccd]'

/** Sequences that no spelling allows. */
const IMPOSSIBLE = [
  // A vowel sign with no consonant to carry it.
  new RegExp(`(?:^|${VOWEL_SIGN}|${VIRAMA}|[अ-औআ-ঔ])${VOWEL_SIGN}|(?:^|${VOWEL_SIGN}|${VIRAMA})${VIRAMA}`, 'u'),
  // Glyph numbers read as letters, among those that were mapped.
  new RegExp(`[${INDIC}][\\u00c0-\\u058f]|[\\u00c0-\\u058f][${INDIC}]|[${INDIC}][!-&*+<->@-Z^-z]+[${INDIC}]`, 'u'),
  // Thai marks with no consonant under them, or two of a kind.
  /(?:^|[เ-ไาะ])[\u0e31\u0e34-\u0e3a\u0e47-\u0e4c]|[\u0e31\u0e34-\u0e39]{2}|[\u0e48-\u0e4b]{2}/u,
  // Letters that only end a word, at its start: the text is stored backwards.
  /^[ةىךםןףץ]\p{L}{2}/u,
  // Another alphabet read as Western European.
  /[À-ÖØ-öø-ÿ]{5}|^[À-ÖØ-öø-ÿ]{4}|[ÃÐÑ][\u0080-¿]/u,
  // Glyph numbers read as letters fall on unassigned codes, or on capitals and small letters in turn.
  /\p{Cn}|(?=[\u0100-\u024f]{3}).?\p{Ll}\p{Lu}/u,
]

export function isImpossible(word: string): boolean {
  return IMPOSSIBLE.some((pattern) => pattern.test(word))
}

/** Latin spellings that are rare in any language, but usual in code, formulas and abbreviations. */
const ODD = [
  // Signs among the letters, and accents that lost their letter.
  /\p{L}[\^\\{}<>$%#@€£¤§¶÷×◊˙¯˘˚¸˛±¬~|;"+=*?!]+\p{L}|[÷◊˙¯˘˚¸˛¬¼½¾†‡‰¤¦]\p{L}|\p{L}[¼½¾‰¤¦¸˛◊√∫∂∑≈]/u,
  // A capital within a word, unless it begins a second word as in `JobTracker`.
  /\p{Ll}\p{Lu}(?!\p{Ll}{2})|^\P{L}*\p{L}(?<=\p{Ll})\p{Lu}|[^\p{L}\p{N}\s]{2}\p{L}{1,2}[^\p{L}\p{N}\s]{3}/u,
  /^[^aeiouyà-ỹ]*[b-df-hj-np-tv-xz]{4}[^aeiouyà-ỹ]*$|q[b-df-hj-np-tv-z]|[fjvx][fjkvx]|[a-z]\d+[a-z]/i,
]

export function isOdd(word: string): boolean {
  return ODD.some((pattern) => pattern.test(word.replaceAll('ff', 'f')))
}

/** About a third of Indic text is vowel signs. A map that gives each glyph its cluster's first letter loses them. */
const INDIC_SIGNS = { letters: 60, leastShare: 0.08, leastWordLength: 2.5 }

export function lacksVowelSigns(words: readonly string[]): boolean {
  const indic = words.filter((word) => /[\u0900-\u0dff]/.test(word))
  const letters = indic.join('').replace(/[^\u0900-\u0dff]/g, '')
  const signs = letters.replace(/\P{M}/gu, '')
  const isText = letters.length >= Math.max(INDIC_SIGNS.letters, INDIC_SIGNS.leastWordLength * indic.length)
  return isText && signs.length < INDIC_SIGNS.leastShare * letters.length
}

/** Over half of all Han characters and Hangul syllables are outside everyday use, and a wrong map picks at random. */
const RARE_CHARACTERS = { least: 30, share: 0.35 }
/** The lead bytes of each national standard's everyday characters. */
const EVERYDAY: [encoding: string, firstLead: number, lastLead: number, firstTrail: number][] = [
  ['gbk', 0xb0, 0xf7, 0xa1],
  ['big5', 0xa4, 0xc6, 0x40],
  ['euc-jp', 0xb0, 0xcf, 0xa1],
  ['euc-kr', 0xb0, 0xc8, 0xa1],
]
let everyday: Set<string> | undefined

function everydayCharacters(): Set<string> {
  const texts = EVERYDAY.map(([encoding, firstLead, lastLead, firstTrail]) => {
    const bytes: number[] = []
    for (let lead = firstLead; lead <= lastLead; lead++)
      for (let trail = firstTrail; trail <= 0xfe; trail++) if (trail < 0x7f || trail > 0xa0) bytes.push(lead, trail)
    return new TextDecoder(encoding).decode(Uint8Array.from(bytes))
  })
  return new Set(texts.join(''))
}

export function hasRandomCharacters(words: readonly string[]): boolean {
  const characters = words.join('').match(/[\u3400-\u9fff\uac00-\ud7a3]/g) ?? []
  if (characters.length < RARE_CHARACTERS.least) return false
  everyday ??= everydayCharacters()
  return characters.filter((character) => !everyday?.has(character)).length > RARE_CHARACTERS.share * characters.length
}
