import { inflateSync } from 'node:zlib'

/** For a page's object number, the `ActualText` of each marked span on it, in the order of drawing. */
export type ActualTexts = (pageObject: number) => (string | undefined)[]

const MOST_CONTENT_BYTES = 16 * 1024 * 1024
const SPAN = /\/Span\s*(<<.{0,2000}?>>|\/\w+)\s*BDC/gs
const STATED = /\/ActualText\s*(?:<FEFF((?:[\da-f]{4})*)>|\(([\w ]*)\))/i

/**
 * Browsers, Google Docs and LibreOffice state the text of conjuncts, ligatures and stacked marks beside their glyphs,
 * and pdf.js drops it. They write pages as plain objects, so it can be looked up; in other files nothing is found.
 */
export function actualTextsIn(bytes: Uint8Array): ActualTexts {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  let offsets: Map<number, number> | undefined
  const objectAt = (number: number) => {
    offsets ??= new Map(
      Array.from(file.toString('latin1').matchAll(/[\r\n](\d{1,8}) 0 obj/g), (match) => [
        Number(match[1]),
        match.index,
      ]),
    )
    const start = offsets.get(number)
    return start === undefined ? Buffer.alloc(0) : file.subarray(start, file.indexOf('endobj', start))
  }
  return (pageObject) => {
    const contents = /\/Contents\s*(\d+) 0 R/.exec(objectAt(pageObject).toString('latin1'))?.[1]
    const content = contents ? streamOf(objectAt(Number(contents))) : ''
    return Array.from(content.matchAll(SPAN), ([, properties = '']) => {
      const [, hex, literal] = STATED.exec(properties) ?? []
      return hex === undefined ? literal : Buffer.from(hex, 'hex').swap16().toString('utf16le')
    })
  }
}

function streamOf(object: Buffer): string {
  const data = object.subarray(object.indexOf('\n', object.indexOf('stream')) + 1)
  try {
    return inflateSync(data, { maxOutputLength: MOST_CONTENT_BYTES }).toString('latin1')
  } catch {
    // The stream is encrypted or uses another filter, so the glyphs' own text is used.
    return ''
  }
}
