import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'

export interface Font {
  name: string
  bold: boolean
  italic: boolean
  /** Set only where the name says nothing of the style, so that a change of font must stand in for one. */
  anonymousName: string
  /** Its glyphs are bullets and arrows, whatever letters they claim to be. */
  dingbats: boolean
  /** Glyphs that come out as other characters than they show. */
  corrections?: Record<string, string>
  /** The size of its letters at a font size of 1, which only in bitmap fonts is not 1. */
  emScale: number
  /** Turns a glyph's width into ems. */
  widthScale: number
}

/** The part of pdf.js's untyped font object that is read here. */
interface LoadedFont {
  name?: string
  bold?: boolean
  italic?: boolean
  fontMatrix?: number[]
  bbox?: number[]
  isType3Font?: boolean
}

const NAMES = {
  subsetPrefix: /^[A-Z]{6}\+/,
  bold: /bold|black|heavy|demi|-medi(?!um)|-bd|[-,]B$|^(cm|sf|ec|la)(ss|s)?(bx|b\d|sx|bi)|-W[6-9]|^Lin\w+[OT][BZ]I?$/i,
  italic: /ital|obli|slant|kursiv|-\w*It$|^(cm|sf|ec|la)(bx)?(ti|sl|bi)|^Lin\w+[OT][BZ]?I$/i,
  anonymous: /^(CIDFont\+)?(F|T|TT|R|C|Font)[\d_]+$|^TT[\dA-F]+[to]\d\d$|^MSTT/i,
  dingbats: /dings|dingbat|awesome|material.?(icons|symbols)/i,
}

/** Some printer drivers leave these unmapped, and their glyph numbers are then read as characters. */
const CALIBRI_LIGATURES = { Ɵ: 'ti', Ʃ: 'tt', ƫ: 'tti', ƞ: 'tf' }

/** TeX's bitmap fonts name no letters. These are the places where their encoding differs from Latin-1. */
const CORK_ENCODING = {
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

export const PLAIN_FONT: Font = {
  name: '',
  bold: false,
  italic: false,
  anonymousName: '',
  dingbats: false,
  widthScale: 0.001,
  emScale: 1,
}

export async function loadFont(page: PDFPageProxy, id: string): Promise<Font> {
  const loaded = await new Promise<LoadedFont | string | null>((resolve) => page.commonObjs.get(id, resolve))
  // A font that failed to load is stored as its error message.
  if (!loaded || typeof loaded === 'string') return PLAIN_FONT
  const name = (loaded.name ?? '').replace(NAMES.subsetPrefix, '')
  const isBitmap = loaded.isType3Font === true && name === 'Type3'
  const [, bottom = 0, , top = 0] = loaded.bbox ?? []
  const height = Math.abs((top - bottom) * (loaded.fontMatrix?.[3] ?? 0))
  return {
    name,
    bold: loaded.bold === true || NAMES.bold.test(name),
    italic: loaded.italic === true || NAMES.italic.test(name),
    anonymousName: isBitmap ? id : NAMES.anonymous.test(name) ? name : '',
    dingbats: NAMES.dingbats.test(name),
    corrections: isBitmap ? CORK_ENCODING : /^Calibri/i.test(name) ? CALIBRI_LIGATURES : undefined,
    emScale: isBitmap && height > 2 ? height : 1,
    widthScale: loaded.fontMatrix?.[0] ?? PLAIN_FONT.widthScale,
  }
}
