import { Parser } from 'htmlparser2'

/** Number formats that Excel knows by id and leaves out of the file. Its short date follows the reader's locale. */
const BUILT_IN: Record<string, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd h:mm',
  45: 'mm:ss',
}

type Attributes = Record<string, string>

export interface SheetLook {
  isHidden: boolean
  /** Format codes by cell reference, such as `B2`. */
  formats: Map<string, string>
}

function eachTag(xml: Uint8Array | undefined, visit: (name: string, attributes: Attributes) => void): void {
  const onopentag = (name: string, attributes: Attributes) => visit(name.slice(name.indexOf(':') + 1), attributes)
  new Parser({ onopentag }, { xmlMode: true }).end(new TextDecoder().decode(xml))
}

function formatsByStyle(styles: Uint8Array | undefined): (string | undefined)[] {
  const codes: Record<string, string | undefined> = { ...BUILT_IN }
  const formats: (string | undefined)[] = []
  let list = ''
  eachTag(styles, (name, { numFmtId = '', formatCode }) => {
    if (name === 'numFmt') codes[numFmtId] = formatCode
    if (name.endsWith('Xfs')) list = name
    if (name === 'xf' && list === 'cellXfs') formats.push(codes[numFmtId])
  })
  return formats
}

/** What read-excel-file leaves out: how each sheet, by name, shows its numbers. */
export function readSheetLooks(entries: Map<string, Uint8Array>): Map<string, SheetLook> {
  const styles = formatsByStyle(entries.get('xl/styles.xml'))
  const paths = new Map<string | undefined, string>()
  eachTag(entries.get('xl/_rels/workbook.xml.rels'), (_, { Id, Target = '' }) => {
    paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`)
  })
  const looks = new Map<string, SheetLook>()
  eachTag(entries.get('xl/workbook.xml'), (tag, { name = '', state = 'visible', 'r:id': id }) => {
    if (tag !== 'sheet') return
    const formats = new Map<string, string>()
    if (styles.some(Boolean)) {
      eachTag(entries.get(paths.get(id) ?? ''), (cell, { r, s }) => {
        const format = cell === 'c' && styles[Number(s)]
        if (r && format) formats.set(r, format)
      })
    }
    looks.set(name, { isHidden: state !== 'visible', formats })
  })
  return looks
}
