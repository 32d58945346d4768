import type { Glyph } from './pen.ts'

/** TeX, among others, builds an accented letter by drawing a free-standing accent over a plain one. */
const COMBINING: Record<string, string> = {
  '`': '\u0300',
  '´': '\u0301',
  ˆ: '\u0302',
  '^': '\u0302',
  '˜': '\u0303',
  '~': '\u0303',
  '¯': '\u0304',
  ˉ: '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '¨': '\u0308',
  '˚': '\u030a',
  '˝': '\u030b',
  ˇ: '\u030c',
  '.': '\u0323',
  '¸': '\u0327',
  '˛': '\u0328',
  _: '\u0331',
}

/** Textbooks put a dot or a bar under the stressed vowel. It is no part of the spelling. */
const STRESS = { marks: /[\u0323\u0331\u0332]/, vowels: /^[aeiouyäöü]/i }
const MARK = /^\p{Mn}+$/u
const BEARER = /^[\p{Lu}\p{Ll}\p{Lo}]/u
/** How many glyphs before or after its letter an accent may be drawn, nearest first. */
const REACH = [-1, 1, -2, 2, -3, 3]

/** Folds each accent and vowel point into the letter that it is drawn on. */
export function attachAccents(glyphs: Glyph[]): Glyph[] {
  return glyphs.filter((glyph, index) => {
    const isMark = MARK.test(glyph.text)
    const mark = isMark ? glyph.text : COMBINING[glyph.text]
    if (!mark) return true
    const near = REACH.flatMap((step) => glyphs[index + step] ?? []).filter(
      (other) => BEARER.test(other.text) && Math.abs(other.y - glyph.y) < other.size,
    )
    const letter = isMark ? bearerOfMark(glyph, near) : near.find((other) => covers(other, glyph))
    if (!letter) return true
    if (!isMark && STRESS.marks.test(mark) && STRESS.vowels.test(letter.text)) return false
    letter.text = letter.text.replace('ı', 'i') + mark
    return false
  })
}

function covers(letter: Glyph, accent: Glyph): boolean {
  const middle = accent.x + accent.width / 2
  return middle > letter.x + 0.15 * letter.width && middle < letter.x + 0.85 * letter.width
}

/** A mark with no width stands where its letter ends, which in right-to-left scripts is the left edge. */
function bearerOfMark(mark: Glyph, near: Glyph[]): Glyph | undefined {
  const nudge = (/[\u0590-\u08ff]/.test(mark.text) ? 0.06 : -0.06) * mark.size
  const x = mark.x + (mark.width > 0 ? mark.width / 2 : nudge)
  return near.find((letter) => x >= letter.x && x <= letter.x + letter.width) ?? near[0]
}
