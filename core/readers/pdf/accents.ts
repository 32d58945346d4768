import type { Glyph } from './graphics-state.ts'

/** TeX, among others, builds an accented letter by drawing a free-standing accent over a plain one. */
const COMBINING = new Map(
  Object.entries({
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
  }),
)

/** Textbooks put a dot or a bar under the stressed vowel. It is no part of the spelling. */
const STRESS = { marks: /[\u0323\u0331\u0332]/, vowels: /^[aeiouyäöü]/i }
const MARK = /^\p{Mn}+$/u
/** The vowel points of Hebrew and Arabic. */
const POINT = /^(?=\p{Mn})[\u0590-\u08ff]/u
const BASE_LETTER = /^[\p{Lu}\p{Ll}\p{Lo}]/u
/** How many glyphs before or after its letter an accent may be drawn, nearest first. */
const REACH = [1, 2, 3]

/** Folds each accent and vowel point into the letter that it is drawn on. */
export function attachAccents(glyphs: Glyph[]): Glyph[] {
  let pointsLead: boolean | undefined
  return glyphs.filter((glyph, index) => {
    const isMark = glyph.text >= '\u0300' && MARK.test(glyph.text)
    const mark = isMark ? glyph.text : COMBINING.get(glyph.text)
    if (!mark || !(isMark || isOverAnother(glyphs, index))) return true
    const [before = [], after = []] = [-1, 1].map((direction) =>
      REACH.flatMap((steps) => glyphs[index + direction * steps] ?? []).filter(
        (other) => BASE_LETTER.test(other.text) && Math.abs(other.y - glyph.y) < other.style.size,
      ),
    )
    if (isMark && POINT.test(glyph.text)) pointsLead ??= arePointsDrawnFirst(glyphs)
    const letter = isMark
      ? baseOfMark(glyph, before, after, pointsLead === true && POINT.test(glyph.text))
      : [...before, ...after].find((other) => covers(other, glyph))
    if (!letter) return true
    if (!isMark && STRESS.marks.test(mark) && STRESS.vowels.test(letter.text)) return false
    // The caron of a Czech `ď` or `ť` looks like an acute, and is built from one.
    const isCaron = !isMark && mark === '\u0301' && /^[dt]$/.test(letter.text)
    letter.text = letter.text.replace('ı', 'i') + (isCaron ? '\u030c' : mark)
    return false
  })
}

/** A cheap pre-check: few dots and underscores are accents, and dot leaders have thousands of them. */
function isOverAnother(glyphs: Glyph[], index: number): boolean {
  const accent = glyphs[index]
  for (let at = Math.max(0, index - REACH.length); at <= index + REACH.length; at++) {
    const other = glyphs[at]
    if (accent && other && at !== index && covers(other, accent)) return true
  }
  return false
}

function covers(letter: Glyph, accent: Glyph): boolean {
  const middle = accent.x + accent.width / 2
  return middle > letter.x + 0.15 * letter.width && middle < letter.x + 0.85 * letter.width
}

/** Right-to-left text is drawn backwards, and producers differ on whether a letter's points then come before it. */
function arePointsDrawnFirst(glyphs: Glyph[]): boolean {
  const isPoint = (glyph?: Glyph) => glyph !== undefined && POINT.test(glyph.text)
  const countAtEdge = (step: number) =>
    glyphs.filter((glyph, index) => {
      const other = glyphs[index + step]
      if (!isPoint(glyph) || isPoint(other)) return false
      return (
        !other ||
        !BASE_LETTER.test(other.text) ||
        Math.hypot(other.x - glyph.x, other.y - glyph.y) > 1.5 * glyph.style.size
      )
    }).length
  return countAtEdge(-1) >= countAtEdge(1)
}

/** A mark has no width, and is drawn next to its letter. */
function baseOfMark(mark: Glyph, before: Glyph[], after: Glyph[], isDrawnFirst: boolean): Glyph | undefined {
  const reach = 0.3 * mark.style.size
  const isUnder = (letter: Glyph) => mark.x > letter.x - reach && mark.x < letter.x + letter.width + reach
  const nearest = isDrawnFirst ? [after[0], before[0]] : [before[0], after[0]]
  return [...nearest, ...before, ...after].find((letter) => letter && isUnder(letter)) ?? before[0]
}
