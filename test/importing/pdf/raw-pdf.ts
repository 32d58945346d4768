interface Extras {
  trailer?: string
  /** Entries of the catalog. Page 1 is object 4, page 2 is object 6, and so on. */
  catalog?: string
  /** Further objects, which are numbered from `firstExtra(pages.length)`. */
  objects?: string[]
  /** Fonts besides `/F`, which is Helvetica. */
  fonts?: Record<string, RawFont>
  /** Entries of every page. */
  page?: string
}

export interface RawFont {
  name: string
  /** What the file says that a code means, where that is not its WinAnsi letter. */
  letters?: Record<string, string>
  /** In thousandths of an em. Others are 500. */
  widths?: Record<string, number>
  /** The number of the object that holds it as TrueType. */
  fileObject?: number
}

export const firstExtra = (pageCount: number) => 4 + 2 * pageCount

const stream = (content: string) => `<< /Length ${content.length} >>\nstream\n${content}\nendstream`

/** A PDF with these content streams as its pages, for quirks that a browser does not produce. */
export function rawPdf(pages: string[], trailerOrExtras: string | Extras = {}): Uint8Array {
  const extras: Extras = typeof trailerOrExtras === 'string' ? { trailer: trailerOrExtras } : trailerOrExtras
  const { trailer = '', catalog = '', page = '', objects: further = [] } = extras
  const fonts = Object.entries(extras.fonts ?? {})
  const firstFont = firstExtra(pages.length) + further.length
  const fontNames = fonts.map(([name], index) => `/${name} ${firstFont + 2 * index} 0 R`).join(' ')
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, index) => `${4 + 2 * index} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /Encoding /WinAnsiEncoding /BaseFont /Helvetica >>',
    ...pages.flatMap((content, index) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] ${page} /Resources << /Font << /F 3 0 R ${fontNames} >> >> /Contents ${5 + 2 * index} 0 R >>`,
      stream(content),
    ]),
    ...further,
    ...fonts.flatMap(([, font], index) => fontObjects(font, firstFont + 2 * index + 1)),
  ]
  let file = '%PDF-1.4\n'
  const offsets = objects.map((object, index) => {
    const offset = file.length
    file += `${index + 1} 0 obj\n${object}\nendobj\n`
    return `${String(offset).padStart(10, '0')} 00000 n \n`
  })
  const table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join('')}`
  return Buffer.from(
    `${file}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF`,
    'latin1',
  )
}

function fontObjects({ name, letters = {}, widths = {}, fileObject }: RawFont, mapObject: number): string[] {
  const codes = Array.from({ length: 224 }, (_, index) => String.fromCharCode(32 + index))
  const entries = codes.map((code) => {
    const meaning = Buffer.from(letters[code] ?? code, 'utf16le').swap16()
    return `<${code.charCodeAt(0).toString(16)}> <${meaning.toString('hex')}>`
  })
  return [
    `<< /Type /Font /Subtype /TrueType /Encoding /WinAnsiEncoding /BaseFont /${name} /FirstChar 32 /LastChar 255
      /Widths [${codes.map((code) => widths[code] ?? 500).join(' ')}] /ToUnicode ${mapObject} 0 R
      /FontDescriptor << /FontName /${name} /Flags 32 ${fileObject ? `/FontFile2 ${fileObject} 0 R` : ''} >> >>`,
    stream(
      `1 begincodespacerange <00> <ff> endcodespacerange ${entries.length} beginbfchar ${entries.join(' ')} endbfchar`,
    ),
  ]
}

/** Shows a string, or the inside of a `TJ` array, on a line counted from the top. */
export function text(x: number, line: number, shown: string, font = 'F', size = 10): string {
  return `BT /${font} ${size} Tf ${x} ${700 - 12 * line} Td [${shown.startsWith('(') ? shown : `(${shown})`}] TJ ET\n`
}

/** A picture of one colour, given as six hex digits. `y` is its lower edge, from the foot of the page. */
export function picture(x: number, y: number, width: number, height: number, colour = '808080'): string {
  return `q ${width} 0 0 ${height} ${x} ${y} cm BI /W 1 /H 1 /BPC 8 /CS /RGB /F /AHx ID ${colour}> EI Q\n`
}

export function inRows(pairs: string[][], backFont = 'F', step = 1): string {
  return pairs
    .map(([front = '', back = ''], row) => text(72, step * row, front) + text(200, step * row, back, backFont))
    .join('')
}
