import { groupBy, last, median, neighbours, type Run, runsOf } from '../../../lib/statistics.ts'
import { directionOf } from '../layout/direction.ts'
import type { Word } from '../layout/page.ts'
import { attachAccents } from './accents.ts'
import type { Glyph } from './graphics-state.ts'
import { isStandIn, STAND_INS } from './letters.ts'
import { inLogicalOrder } from './logical-order.ts'
import { withoutOverprints } from './overprints.ts'

/** In ems. */
const WORDS = { space: 0.13, overlap: 0.35, baselineShift: 0.2, steppedOver: 0.04 }
/** Gaps are in ems. Fewer letters may be a row of variables. */
const LETTER_SPACING = { letters: 4, widest: 0.55, unevenness: 0.1 }
/** Of the capital before it. */
const SMALL_CAPITAL_SIZE = { least: 0.65, most: 0.88 }
/** A font of bullets and check boxes uses no more glyphs than this on a page. */
const MOST_SYMBOLS = 4
const ONE_LETTER = /^[\p{Lu}\p{Ll}]\p{M}*$/u
const PLAIN = /^[ -~]*$/

const isBlank = (glyph: Glyph | undefined) => glyph?.text === ' '
const isRightToLeft = ({ text }: Glyph) => text >= '\u0590' && text < '\u0900' && directionOf(text) === 'rtl'
const gapBetween = (previous: Glyph, glyph: Glyph) => (glyph.x - previous.x - previous.width) / glyph.style.size

/** Gathers glyphs, in the order of drawing, into words. A glyph whose letter is unknown comes out as U+FFFD. */
export function gatherWords(drawn: Glyph[]): Word[] {
  for (const glyph of drawn) if (glyph.text === '\u00ad') glyph.text = glyph.width > 0 ? '-' : ''
  const glyphs = attachAccents(inLogicalOrder(withoutOverprints(drawn.filter(({ text }) => text !== ''))))
  const runs = joinSpacedLetters(runsOf(glyphs, startsWord))
  const words: Word[] = []
  for (const [index, run] of runs.entries()) {
    if (isBlank(run[0])) continue
    const word = wordOf(run, index)
    const next = runs[index + 1]?.[0]
    const beyond = runs[index + 2]?.[0]
    // Word's hollow bullet is a letter in a typewriter face.
    if (word.text === 'o' && /Courier|Mono/i.test(run[0].style.face) && beyond?.style.face !== word.face)
      word.text = '◦'
    // Some producers draw a space and then step back over it.
    word.spaceAfter =
      isBlank(next) &&
      Math.abs((next?.x ?? 0) - word.right) < WORDS.space * word.size &&
      (beyond?.x ?? 0) - word.right > WORDS.steppedOver * word.size
    words.push(word)
  }
  replaceStandIns(words)
  return words
}

function startsWord(glyph: Glyph, previous: Glyph): boolean {
  if (isBlank(glyph) || isBlank(previous)) return !(isBlank(glyph) && isBlank(previous))
  if (Math.abs(glyph.y - previous.y) > WORDS.baselineShift * glyph.style.size) return true
  if (glyph.style.look !== previous.style.look && !isSmallCapital(glyph, previous)) return true
  const isUnknown = isStandIn(glyph.text) || isStandIn(previous.text)
  if (isUnknown ? glyph.style.face !== previous.style.face : isRightToLeft(glyph) !== isRightToLeft(previous))
    return true
  const gap = gapBetween(previous, glyph)
  return gap > WORDS.space || gap < -WORDS.overlap
}

/** Word processors make small capitals by drawing capitals smaller. */
function isSmallCapital({ text, style, y }: Glyph, previous: Glyph): boolean {
  const ratio = style.size / previous.style.size
  const isSmaller = ratio > SMALL_CAPITAL_SIZE.least && ratio < SMALL_CAPITAL_SIZE.most
  const isInLine = style.face === previous.style.face && Math.abs(y - previous.y) < 0.1
  return isSmaller && isInLine && /^\p{Lu}{2}$/u.test(previous.text + text)
}

/** Letter-spacing that is drawn as kerning leaves each letter a word of its own, at even gaps. */
function joinSpacedLetters(runs: Run<Glyph>[]): Run<Glyph>[] {
  const isLetter = (run: Run<Glyph>) => run.length === 1 && !isBlank(run[0]) && ONE_LETTER.test(run[0].text)
  const stretches = runsOf(runs, (run, previous, [first, second]) => {
    if (!isLetter(run) || !isLetter(previous)) return true
    if (run[0].style.look !== previous[0].style.look || Math.abs(run[0].y - previous[0].y) > 0.1) return true
    const gap = gapBetween(previous[0], run[0])
    const usual = second ? gapBetween(first[0], second[0]) : gap
    return gap < 0 || gap > LETTER_SPACING.widest || gap > usual + 2 * LETTER_SPACING.unevenness
  })
  if (stretches.every(({ length }) => length < LETTER_SPACING.letters)) return runs
  return stretches.flatMap((stretch) => {
    const letters = stretch.map(([glyph]) => glyph)
    const gaps = neighbours(letters).map(([previous, glyph]) => gapBetween(previous, glyph))
    const usual = median(gaps)
    const isEven = gaps.every((gap) => Math.abs(gap - usual) < LETTER_SPACING.unevenness)
    return letters.length >= LETTER_SPACING.letters && isEven ? [letters as Run<Glyph>] : stretch
  })
}

function wordOf(run: Run<Glyph>, drawn: number): Word {
  const [first] = run
  const end = last(run)
  const { size, bold, look, face } = first.style.look === end.style.look ? first.style : end.style
  const isReversed = run.some(isRightToLeft)
  let text = ''
  for (const glyph of run) text = isReversed ? glyph.text + text : text + glyph.text
  const word: Word = {
    text: PLAIN.test(text) ? text : text.normalize('NFC'),
    left: first.x,
    right: end.x + end.width,
    baseline: first.y,
    size,
    bold,
    look,
    face,
    drawn,
    spaceAfter: false,
  }
  if (word.right > word.left + size / 4 && run.some(isMarkReadAsLetter)) word.unsure = true
  return word
}

/** Only combining marks have zero width. A font that maps such a glyph to a Latin or Indic letter has a wrong map. */
function isMarkReadAsLetter({ width, text }: Glyph): boolean {
  return width === 0 && /^(?=\p{L})[A-Za-zÀ-ÿ\u0900-\u0dff]$/u.test(text)
}

/** An unknown glyph that stands alone, in a font that has few of them, is a bullet or a check box. */
function replaceStandIns(words: Word[]): void {
  const unknown = words.filter(({ text }) => text.search(STAND_INS) >= 0)
  for (const [face, inFace] of groupBy(unknown, (word) => word.face)) {
    const glyphCount = new Set(inFace.flatMap(({ text }) => text.match(STAND_INS) ?? [])).size
    // In these scripts one glyph may be a whole word.
    const hasOneGlyphWords = words.some((word) => word.face === face && /\p{Lo}/u.test(word.text))
    const hasLetters = inFace.some(({ text }) => /\p{L}/u.test(text))
    for (const word of inFace) {
      const isAlone = word.text.replace(STAND_INS, '.') === '.'
      const isSymbol = isAlone && glyphCount <= MOST_SYMBOLS && !hasOneGlyphWords && !hasLetters
      word.text = isSymbol ? '•' : word.text.replace(STAND_INS, '\ufffd')
    }
  }
}
