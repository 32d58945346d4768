import { last, type Run, runsOf } from '../../../lib/statistics.ts'
import { directionOf } from '../layout/direction.ts'
import type { Word } from '../layout/page.ts'
import { attachAccents } from './accents.ts'
import type { Glyph } from './pen.ts'

/** In ems. */
const WORDS = { space: 0.13, overlap: 0.35, baselineShift: 0.2, overprint: 0.08 }

/** Ligatures, Arabic and Hebrew presentation forms, and the radicals that fonts draw for look-alike Han characters. */
const GLYPH_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc\u2f00-\u2fdf]+/g
/** Simplified and variant radicals have no decomposition in Unicode. Each is followed by its character. */
const RADICALS =
  '⺟母⺠民⻁虎⻄西⻅见⻆角⻉贝⻋车⻑長⻓长⻔门⻘青⻙韦⻚页⻛风⻜飞⻝食⻢马⻣骨⻤鬼⻥鱼⻦鸟⻧卤⻨麦⻩黄⻫斉⻬齐⻭歯⻮齿⻯竜⻰龙⻲亀⻳龟'
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g
const BLANK = /^[ \t\r\n\u00a0\u2000-\u200a\u202f\u3000]+$/

/** Gathers glyphs, in the order of drawing, into words. */
export function gatherWords(drawn: Glyph[]): Word[] {
  const glyphs = attachAccents(withoutOverprints(drawn.map(spelledOut).filter((glyph) => glyph.text !== '')))
  const runs = runsOf(glyphs, startsWord)
  return runs.flatMap((run, index) => {
    if (BLANK.test(run[0].text)) return []
    const word = wordOf(run, index)
    const [next, beyond] = [runs[index + 1]?.[0], runs[index + 2]?.[0]]
    // Word's hollow bullet is a letter in a typewriter face.
    if (word.text === 'o' && /Courier|Mono/i.test(run[0].face) && beyond?.face !== run[0].face) word.text = '◦'
    // Some producers draw a space and then step back over it.
    word.spaceAfter =
      !!next &&
      BLANK.test(next.text) &&
      Math.abs(next.x - word.right) < WORDS.space * word.size &&
      (beyond?.x ?? 0) - word.right > 0.04 * word.size
    return [word]
  })
}

function spelledOut(glyph: Glyph): Glyph {
  if (glyph.text < '\u00ad') return glyph
  const text = glyph.text
    .replace(INVISIBLE, '')
    .replace(/\u00ad/g, glyph.text.length === 1 && glyph.width > 0 ? '-' : '')
    // A vowel point's presentation form decomposes to a space and the point.
    .replace(GLYPH_FORMS, (forms) => forms.normalize('NFKC').replace(/^[ \u0640](?=\p{M})/u, ''))
    .replace(/[\u2e80-\u2ef3]/g, (radical) =>
      RADICALS.includes(radical) ? RADICALS.charAt(RADICALS.indexOf(radical) + 1) : radical,
    )
    .replace(/[\u2010\u2011]/g, '-')
  return { ...glyph, text }
}

/** Poor man's bold and text shadows draw the same letter again, a hair away. */
function withoutOverprints(glyphs: Glyph[]): Glyph[] {
  const seen = new Map<number, Glyph[]>()
  return glyphs.filter((glyph) => {
    const key = Math.round(glyph.y / 4) * 4096 + Math.round(glyph.x / 16)
    const near = seen.get(key) ?? []
    const reach = WORDS.overprint * glyph.size
    const isTwin = (other: Glyph) =>
      other.text === glyph.text && Math.abs(other.x - glyph.x) < reach && Math.abs(other.y - glyph.y) < reach
    if (near.some(isTwin)) return false
    near.push(glyph)
    seen.set(key, near)
    return true
  })
}

function startsWord(glyph: Glyph, previous: Glyph): boolean {
  if (BLANK.test(glyph.text) || BLANK.test(previous.text)) return !(BLANK.test(glyph.text) && BLANK.test(previous.text))
  if (glyph.look !== previous.look || Math.abs(glyph.y - previous.y) > WORDS.baselineShift * glyph.size) return true
  if ((directionOf(glyph.text) === 'rtl') !== (directionOf(previous.text) === 'rtl')) return true
  const gap = (glyph.x - previous.x - previous.width) / glyph.size
  return gap > WORDS.space || gap < -WORDS.overlap
}

function wordOf(run: Run<Glyph>, drawn: number): Word {
  const { x, y, size, bold, look, face, text } = run[0]
  const letters = run.map((glyph) => glyph.text)
  if (directionOf(text) === 'rtl') letters.reverse()
  return {
    text: inSpokenOrder(letters.join('')).normalize('NFC'),
    left: x,
    right: last(run).x + last(run).width,
    baseline: y,
    size,
    bold,
    look,
    face,
    drawn,
  }
}

/** The Devanagari short i is drawn before its consonants, and a word that seems to begin with one was stored so. */
function inSpokenOrder(word: string): string {
  return word.startsWith('\u093f') ? word.replace(/\u093f((?:\p{L}\u093c?\u094d)*\p{L}\u093c?)/gu, '$1\u093f') : word
}
