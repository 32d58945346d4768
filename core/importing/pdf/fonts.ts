import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'

export interface Font {
  bold: boolean
  italic: boolean
  /** Set only where the name says nothing of the style, so that a change of font must stand in for one. */
  anonymousName: string
  /** Its glyphs are bullets and arrows, whatever letters they claim to be. */
  dingbats: boolean
  /** Turns a glyph's width into ems. */
  widthScale: number
}

/** The part of pdf.js's untyped font object that is read here. */
interface LoadedFont {
  name?: string
  bold?: boolean
  italic?: boolean
  fontMatrix?: number[]
}

const NAMES = {
  subsetPrefix: /^[A-Z]{6}\+/,
  bold: /bold|black|heavy|demi|-medi(?!um)|-bd|[-,]B$|^(cm|sf|ec|la)(ss|s)?(bx|b\d|sx|bi)|-W[6-9]|^Lin\w+[OT][BZ]I?$/i,
  italic: /ital|obli|slant|kursiv|-\w*It$|^(cm|sf|ec|la)(bx)?(ti|sl|bi)|^Lin\w+[OT][BZ]?I$/i,
  anonymous: /^(CIDFont\+)?(F|T|TT|R|C|Font)[\d_]+$|^TT[\dA-F]+[to]\d\d$|^MSTT/i,
  dingbats: /dings|dingbat|awesome|material.?(icons|symbols)/i,
}

export const PLAIN_FONT: Font = { bold: false, italic: false, anonymousName: '', dingbats: false, widthScale: 0.001 }

export async function loadFont(page: PDFPageProxy, id: string): Promise<Font> {
  const loaded = await new Promise<LoadedFont | string | null>((resolve) => page.commonObjs.get(id, resolve))
  // A font that failed to load is stored as its error message.
  if (!loaded || typeof loaded === 'string') return PLAIN_FONT
  const name = (loaded.name ?? '').replace(NAMES.subsetPrefix, '')
  return {
    bold: loaded.bold === true || NAMES.bold.test(name),
    italic: loaded.italic === true || NAMES.italic.test(name),
    anonymousName: NAMES.anonymous.test(name) ? name : '',
    dingbats: NAMES.dingbats.test(name),
    widthScale: loaded.fontMatrix?.[0] ?? PLAIN_FONT.widthScale,
  }
}
