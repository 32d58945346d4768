import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { readFontFile } from './font-file.ts'
import { letterOf, standInFor } from './letters.ts'

export interface Font {
  name: string
  bold: boolean
  italic: boolean
  /** Set only where the font's name does not tell its style. A change of font then counts as a change of style. */
  anonymousName: string
  /** The size of its letters at a font size of 1, which only in bitmap fonts is not 1. */
  emScale: number
  /** Turns a glyph's width into ems. */
  widthScale: number
  /** The widths of the small Latin letters that were met so far, in its own units. */
  letterWidths: Map<string, number>
  textOf(glyph: FontGlyph): string
}

/** The part of pdf.js's untyped glyph that is read here. */
export interface FontGlyph {
  originalCharCode: number
  unicode: string
  width: number
  isSpace: boolean
}

/** The part of pdf.js's untyped font object that is read here. */
interface LoadedFont {
  name?: string
  bold?: boolean
  italic?: boolean
  fontMatrix?: number[]
  bbox?: number[]
  isType3Font?: boolean
  composite?: boolean
  data?: Uint8Array
  toUnicode?: { has(code: number): boolean }
}

const NAMES = {
  subsetPrefix: /^[A-Z]{6}\+/,
  bold: /bold|black|heavy|demi|-medi(?!um)|-bd|[-,]B$|^(cm|sf|ec|la)(ss|s)?(bx|b\d|sx|bi)|-W[6-9]|^Lin\w+[OT][BZ]I?$/i,
  italic: /ital|obli|slant|kursiv|-\w*It$|^(cm|sf|ec|la)(bx)?(ti|sl|bi)|^Lin\w+[OT][BZ]?I$/i,
  anonymous: /^(CIDFont\+?)?(F|T|TT|R|C|Font)[\d_]+$|^TT[\dA-F]+[to]\d\d$|^MSTT|^font[\da-f]{8,}$/i,
}

/** pdf.js numbers the documents that a process has opened. A reading's name must not depend on that. */
const DOCUMENT_PREFIX = /^g_d\d+_/

export const PLAIN_FONT = describe({}, '')

const described = new WeakMap<LoadedFont, Font>()

export async function loadFont(page: PDFPageProxy, id: string): Promise<Font> {
  const loaded = await new Promise<LoadedFont | string | null>((resolve) => page.commonObjs.get(id, resolve))
  // A font that failed to load is stored as its error message.
  if (!loaded || typeof loaded === 'string') return PLAIN_FONT
  const font = described.get(loaded) ?? describe(loaded, id)
  described.set(loaded, font)
  return font
}

function describe(loaded: LoadedFont, id: string): Font {
  const given = (loaded.name ?? '').replace(NAMES.subsetPrefix, '')
  const file = NAMES.anonymous.test(given) ? readFontFile(loaded.data) : undefined
  const name = file?.name?.replace(NAMES.subsetPrefix, '') || given
  const isBitmap = loaded.isType3Font === true && name === 'Type3'
  const [, bottom = 0, , top = 0] = loaded.bbox ?? []
  const height = Math.abs((top - bottom) * (loaded.fontMatrix?.[3] ?? 0))
  const texts = new Map<number, string>()
  const letterWidths = new Map<string, number>()
  return {
    name,
    letterWidths,
    bold: loaded.bold === true || file?.bold === true || NAMES.bold.test(name),
    italic: loaded.italic === true || file?.italic === true || NAMES.italic.test(name),
    anonymousName: isBitmap ? id.replace(DOCUMENT_PREFIX, '') : NAMES.anonymous.test(name) ? name : '',
    emScale: isBitmap && height > 2 ? height : 1,
    widthScale: loaded.fontMatrix?.[0] ?? 0.001,
    textOf({ originalCharCode: code, unicode, width }) {
      let text = texts.get(code)
      if (text === undefined) {
        // Where the font's map has no entry, pdf.js gives the glyph's number as if it were a character.
        const isMapped = !loaded.composite || loaded.toUnicode?.has(code) !== false
        text = letterOf(unicode, { name, isBitmap, isMapped }) ?? standInFor(code)
        texts.set(code, text)
        if (/^[a-z]$/.test(text)) letterWidths.set(text, width)
      }
      return text
    },
  }
}
