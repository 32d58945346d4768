import { symbolOf } from './symbols.ts'

/** Ligatures, Arabic and Hebrew presentation forms, and the radicals that fonts draw for look-alike Han characters. */
const GLYPH_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc\u2f00-\u2fdf]+/g
/** Simplified and variant radicals have no decomposition in Unicode. Each is followed by its character. */
const RADICALS =
  '⺟母⺠民⻁虎⻄西⻅见⻆角⻉贝⻋车⻑長⻓长⻔门⻘青⻙韦⻚页⻛风⻜飞⻝食⻢马⻣骨⻤鬼⻥鱼⻦鸟⻧卤⻨麦⻩黄⻫斉⻬齐⻭歯⻮齿⻯竜⻰龙⻲亀⻳龟'
/** The bold and italic alphabets of equations. Word maps each such glyph to its letter twice. */
const EQUATION_LETTER = /([ℎ\u{1d400}-\u{1d49b}\u{1d6a4}-\u{1d755}\u{1d7ce}-\u{1d7d7}])\1?/gu
/** macOS maps one glyph to both a radical and the Han character that looks like it. */
const DOUBLED_LETTER = /^([\u{1d49c}-\u{1d7ff}\p{sc=Han}])\1+$/u
/** From U+F700, Thai fonts keep marks that are shifted to clear a tall letter. */
const THAI_VARIANTS = '\u0e10\u0e34\u0e35\u0e36\u0e37่้๊๋์่้๊๋์\u0e0d\u0e31\u0e4d\u0e47่้๊๋์\u0e38\u0e39\u0e3a'
/** Adobe's small capitals and old-style figures are their Latin-1 codes plus U+F700. */
const SMALL_CAPITAL = /[\uf730-\uf739\uf761-\uf77a\uf7e0-\uf7ff]/g
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g
const BLANK = /^[ \t\r\n\u00a0\u2000-\u200a\u202f\u3000]+$/
const NO_LETTER = /[\p{Cc}\p{Co}\p{Cs}\ufffd\ufffe\uffff]/u

/** Some printer drivers leave these unmapped, and their glyph numbers are then read as characters. */
const CALIBRI_LIGATURES: Record<string, string> = { Ɵ: 'ti', Ʃ: 'tt', ƫ: 'tti', ƞ: 'tf', Ō: 'ft' }

/** TeX's bitmap fonts name no letters. These are the places where their encoding differs from Latin-1. */
const CORK_ENCODING: Record<string, string> = {
  ...Object.fromEntries([...'“”„«»–—'].map((sign, at) => [String.fromCharCode(0x10 + at), sign])),
  ...Object.fromEntries(
    ['ff', 'fi', 'fl', 'ffi', 'ffl'].map((letters, at) => [String.fromCharCode(0x1b + at), letters]),
  ),
  '\x88': '•',
  '÷': 'œ',
  ÿ: 'ß',
  '½': '¡',
  '¾': '¿',
}

/** The text of a glyph that a font says is `unicode`, or nothing where that is not known. */
export function letterOf(
  unicode: string,
  font: { name: string; isBitmap: boolean; isMapped: boolean },
): string | undefined {
  const isLigature = /^Calibri/i.test(font.name) && !(font.isMapped && unicode === 'Ō')
  const corrected =
    (font.isBitmap ? CORK_ENCODING[unicode] : isLigature ? CALIBRI_LIGATURES[unicode] : undefined) ??
    (BLANK.test(unicode) ? undefined : symbolOf(unicode, font.name))
  if (corrected !== undefined) return corrected
  const text = spelledOut(unicode)
  return font.isMapped && !NO_LETTER.test(text) ? text : undefined
}

/** Plain letters in place of the forms that only a font needs. Every kind of blank becomes one space. */
export function spelledOut(text: string): string {
  const spelled = text
    .replace(INVISIBLE, '')
    // A vowel point's presentation form decomposes to a space and the point.
    .replace(GLYPH_FORMS, (forms) => forms.normalize('NFKC').replace(/^[ \u0640](?=\p{M})/u, ''))
    .replace(/[\u2e80-\u2ef3]/g, (radical) =>
      RADICALS.includes(radical) ? RADICALS.charAt(RADICALS.indexOf(radical) + 1) : radical,
    )
    .replace(EQUATION_LETTER, (_, letter: string) => letter.normalize('NFKC'))
    .replace(/[\uf900-\ufaff]/g, (variant) => variant.normalize('NFC'))
    .replace(DOUBLED_LETTER, '$1')
    .replace(/[\uf700-\uf71a]/g, (variant) => THAI_VARIANTS.charAt(variant.charCodeAt(0) - 0xf700))
    .replace(SMALL_CAPITAL, (capital) => String.fromCharCode(capital.charCodeAt(0) - 0xf700))
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/\u00ad/g, text.length === 1 ? '\u00ad' : '')
  return BLANK.test(spelled) ? ' ' : spelled
}

const FIRST_STAND_IN = 0xf0000
export const STAND_INS = /[\u{f0000}-\u{fffff}]/gu

export function isStandIn(text: string): boolean {
  return text.length === 2 && (text.codePointAt(0) ?? 0) >= FIRST_STAND_IN
}

/** A private-use character for a glyph whose letter is unknown, which tells it from other such glyphs. */
export function standInFor(code: number): string {
  return String.fromCodePoint(FIRST_STAND_IN + (code & 0xffff))
}
