import mammoth from 'mammoth'
import type { ReadOptions } from '../reading.ts'
import type { Document } from '../text/document.ts'
import { documentFromHtml } from './html-document.ts'
import { type Entries, openOffice, orDamaged, repack } from './open-office.ts'

const CONVERSION = { ignoreEmptyParagraphs: false, styleMap: ["p[style-name='Title'] => h1:fresh"] }

export async function loadDocx(bytes: Uint8Array, options: ReadOptions): Promise<Document> {
  const buffer = repack(openOffice(bytes, options))
  const pictures: Entries = new Map()
  const convertImage = mammoth.images.imgElement(async (image) => {
    // A picture that is only linked to has no bytes here.
    const bytes = await image.readAsBuffer().catch(() => undefined)
    const src = String(pictures.size)
    pictures.set(src, bytes ?? new Uint8Array())
    return { src }
  })
  const html = await orDamaged(() => mammoth.convertToHtml({ buffer }, { ...CONVERSION, convertImage }))
  return documentFromHtml(html.value, options.limits, pictures)
}
