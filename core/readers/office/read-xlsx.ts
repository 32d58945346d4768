import readWorkbook from 'read-excel-file/node'
import { share } from '../../../lib/statistics.ts'
import type { Grid } from '../columns/read-grid.ts'
import type { ReadOptions, ReadResult } from '../reading.ts'
import { unguardFormula } from '../text/csv-columns.ts'
import { readDocument } from '../text/read-document.ts'
import { openZip } from '../zip.ts'
import { readSheetLooks } from './cell-formats.ts'
import { showCell } from './show-cell.ts'

const DEFAULT_SHEET_NAME =
  /^(sheet|tabelle|feuil|hoja|foglio|planilha|blad|arkusz|list|лист|аркуш|シート|工作表)\s*\d*$/i

function columnLetters(at: number): string {
  return (at < 26 ? '' : columnLetters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26))
}

const isTable = (rows: string[][]) => share(rows, (cells) => cells.filter(Boolean).length > 1) > 0.1

export async function readXlsx(bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  const opened = openZip(bytes, options)
  if (!opened.ok) return opened
  const workbook = await readWorkbook(Buffer.from(bytes)).catch(() => undefined)
  if (!workbook) return { ok: false, refusal: { code: 'damaged' } }

  const looks = readSheetLooks(opened.zip.entries)
  const sheets = workbook
    .map(({ sheet: name, data }) => {
      const formatOf = (row: number, column: number) =>
        looks.get(name)?.formats.get(`${columnLetters(column)}${row + 1}`)
      const rows = data.map((values, row) =>
        values.map((value, column) => unguardFormula(showCell(value, formatOf(row, column)))),
      )
      return { name, isHidden: looks.get(name)?.isHidden, rows: rows.filter((cells) => cells.some(Boolean)) }
    })
    .filter(({ rows }) => rows.length > 0)

  const shown = sheets.filter(({ isHidden }) => !isHidden)
  const tabular = shown.filter(({ rows }) => isTable(rows))
  const tables = tabular.map(({ name, rows }): Grid => {
    const tags = tabular.length > 1 && !DEFAULT_SHEET_NAME.test(name) ? [name] : []
    return { rows: rows.map((cells) => ({ cells, tags })) }
  })
  // A sheet with one column holds whole lines, as when a list was pasted into it.
  const lines = shown
    .filter((sheet) => !tabular.includes(sheet))
    .flatMap(({ rows }) => rows.map((cells) => cells.join(' ').trim()))
  const result = readDocument({ tables, text: lines.join('\n') }, options.limits, options.choice)
  if (result.ok)
    for (const { name } of sheets.filter(({ isHidden }) => isHidden))
      result.reading.skipped.push({ text: name, reason: 'comment' })
  return result
}
