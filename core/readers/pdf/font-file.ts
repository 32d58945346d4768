export interface FontFile {
  name?: string
  bold: boolean
  italic: boolean
}

const MAC_STYLE = { offset: 44, bold: 1, italic: 2 }
const WEIGHT = { offset: 4, semibold: 600 }
const FULL_NAME_ID = 4

/** What an embedded font says of itself. Printer drivers rename fonts to `F1` and `F2`, but leave these tables. */
export function readFontFile(data: Uint8Array | undefined): FontFile {
  const [head, os2, names] = ['head', 'OS/2', 'name'].map((tag) => data && tableIn(data, tag))
  const style = uint16(head, MAC_STYLE.offset)
  return {
    name: names && fullName(names),
    bold: (style & MAC_STYLE.bold) > 0 || uint16(os2, WEIGHT.offset) >= WEIGHT.semibold,
    italic: (style & MAC_STYLE.italic) > 0,
  }
}

function uint16(bytes: Uint8Array | undefined, at: number): number {
  return 256 * (bytes?.[at] ?? 0) + (bytes?.[at + 1] ?? 0)
}

function latin1(bytes: Uint8Array, at: number, length: number): string {
  return Buffer.from(bytes.subarray(at, at + length)).toString('latin1')
}

function tableIn(file: Uint8Array, tag: string): Uint8Array | undefined {
  for (let index = 0; index < uint16(file, 4); index++) {
    const at = 12 + 16 * index
    if (latin1(file, at, 4) === tag) return file.subarray(65536 * uint16(file, at + 8) + uint16(file, at + 10))
  }
  return undefined
}

/** pdf.js has rewritten the table, with each name for the Macintosh and then for Windows. The latter is in UTF-16. */
function fullName(table: Uint8Array): string | undefined {
  for (let index = uint16(table, 2) - 1; index >= 0; index--) {
    const at = 6 + 12 * index
    if (uint16(table, at + 6) === FULL_NAME_ID)
      return latin1(table, uint16(table, 4) + uint16(table, at + 10), uint16(table, at + 8)).replaceAll('\0', '')
  }
  return undefined
}
