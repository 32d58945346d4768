import { createCanvas } from '@napi-rs/canvas'
import { FONT_FAMILY } from './fonts.ts'

const SIDE = 32
/** An unassigned code point, for which every font draws its missing-glyph box. */
const NO_CHARACTER = '\u{10fffe}'
const UNSEEN = /[ \p{Default_Ignorable_Code_Point}]/u

const graphemes = new Intl.Segmenter()
const known = new Map<string, boolean>()
const probe = createCanvas(SIDE, SIDE).getContext('2d')

function inkOf(character: string, family = FONT_FAMILY): Buffer {
  probe.font = `${SIDE / 2}px ${family}`
  probe.clearRect(0, 0, SIDE, SIDE)
  probe.fillText(character, SIDE / 4, SIDE * 0.7)
  return Buffer.from(probe.getImageData(0, 0, SIDE, SIDE).data)
}

const BOX = inkOf(NO_CHARACTER)

/** The canvas has no API for font coverage, so the character is drawn and compared with the missing-glyph box. */
function hasGlyph(character: string): boolean {
  const has = known.get(character) ?? (UNSEEN.test(character) || !inkOf(character).equals(BOX))
  known.set(character, has)
  return has
}

/**
 * The text on one line, without what no font here can draw. An ornate letter that is missing becomes its plain one.
 * `lost` is what had to be left out.
 */
export function drawable(text: string): { text: string; lost: string } {
  const line = text.normalize().replace(/[\s\p{Cc}]+/gu, ' ')
  let [kept, lost] = ['', '']
  for (const { segment } of graphemes.segment(line)) {
    const form = [segment, segment.normalize('NFKC')].find((each) => [...each].every(hasGlyph))
    if (form === undefined) lost += segment
    else kept += form
  }
  return { text: kept.trim(), lost }
}

/** The first font that has all of the text by itself. In an SVG, the canvas falls back on no other. */
export function familyFor(text: string): string | undefined {
  const has = (family: string, character: string): boolean =>
    UNSEEN.test(character) || !inkOf(character, family).equals(inkOf(NO_CHARACTER, family))
  const families = FONT_FAMILY.split(', ')
  return families.find((family) => [...text].every((character) => has(family, character)))?.replaceAll('"', '')
}
