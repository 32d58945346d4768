import mammoth from 'mammoth'
import { sum } from '../../../lib/statistics.ts'
import type { ReadOptions } from '../reading.ts'
import type { Document } from '../text/document.ts'
import { canCut, piecesOf, slimmed } from './docx-pieces.ts'
import { documentFromHtml } from './html-document.ts'
import { type Entries, openOffice, orDamaged, repack, textAt } from './open-office.ts'

const CONVERSION = { ignoreEmptyParagraphs: false, styleMap: ["p[style-name='Title'] => h1:fresh"] }
const MAIN_PART = /^word\/document\d*\.xml$/
/** The library parses these anew for each piece. */
const SHARED_PART = /^word\/(?:styles|numbering|footnotes|endnotes|comments)\.xml$|\.rels$/
/**
 * The library takes about 150 bytes of memory for each character of XML, so a long file is converted in pieces. Those
 * of this size die young, which spares most of the garbage collection.
 */
const PIECE_CHARACTERS = 40_000

export async function loadDocx(bytes: Uint8Array, options: ReadOptions): Promise<Document> {
  const entries = openOffice(bytes, options)
  const pictures: Entries = new Map()
  const convertImage = mammoth.images.imgElement(async (image) => {
    // A picture that is only linked to has no bytes here.
    const bytes = await image.readAsBuffer().catch(() => undefined)
    const src = String(pictures.size)
    pictures.set(src, bytes ?? new Uint8Array())
    return { src }
  })
  const convert = async (parts: Entries) =>
    (await orDamaged(() => mammoth.convertToHtml({ buffer: repack(parts) }, { ...CONVERSION, convertImage }))).value
  return documentFromHtml(await htmlOf(entries, convert), options.limits, pictures)
}

async function htmlOf(entries: Entries, convert: (parts: Entries) => Promise<string>): Promise<string> {
  const path = [...entries.keys()].find((name) => MAIN_PART.test(name)) ?? ''
  const xml = textAt(entries, path)
  if (xml.length <= PIECE_CHARACTERS || !canCut(xml)) return convert(entries)
  const shared = [...entries.keys()].filter((name) => SHARED_PART.test(name))
  const parts = new Map(entries)
  for (const name of shared) parts.set(name, Buffer.from(slimmed(textAt(entries, name))))
  // Pictures are packed anew for each piece too, which is about a hundred times quicker than parsing.
  const overhead = sum(
    [...parts].map(([name, { length }]) => (name === path ? 0 : shared.includes(name) ? length : length / 100)),
  )
  const converted: string[] = []
  let isInTable = false
  for (const piece of piecesOf(xml, Math.max(PIECE_CHARACTERS, 2 * overhead))) {
    let html = await convert(parts.set(path, Buffer.from(piece.xml)))
    if (isInTable) html = html.replace(/^<table>/, '')
    // The piece's footnotes follow its table.
    converted.push(piece.endsInTable ? html.slice(0, html.lastIndexOf('</table>')) : html)
    isInTable = piece.endsInTable
  }
  return converted.join('')
}
