import type { CellObject, WorkSheet } from '@e965/xlsx'
import { share } from '../../../lib/statistics.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import { type Grid, type GridRow, isLone, textOf } from '../columns/grid.ts'
import type { ReadOptions, Skipped } from '../reading.ts'
import { FileRefused } from '../refused.ts'
import { unguardFormula } from '../text/csv-columns.ts'
import type { Document } from '../text/document.ts'
import { withoutMarkup } from '../text/layouts/delimited.ts'
import { withoutControls } from '../tidy.ts'
import { fillDown, withoutRepeats } from './merged-cells.ts'
import { type Entries, openOffice, orDamaged, preparePictures, repack } from './open-office.ts'
import { findSheetPictures, type SheetPicture } from './sheet-pictures.ts'
import { read } from './sheetjs.ts'

const DEFAULT_SHEET_NAME =
  /^(sheet|tabelle|feuil(?:le)?|hoja|foglio|planilha|blad|arkusz|list|munka|sayfa|лист|аркуш|シート|工作表|시트)[\s_]*\d*$/i
const ABOUT_SHEET =
  /^(?:read ?me|instructions?|about|info|intro(?:duction)?|index|contents|toc|summary|stats|statistics|progress|settings|config|legend|change ?log|metadata|sources|credits|licen[sc]e|目录|目次|说明)$/i
const PARSING = { dense: true, cellFormula: false, cellHTML: false, cellNF: true, dateNF: 'yyyy-mm-dd' }
const WIDEST = 300

interface Sheet {
  name: string
  isHidden: boolean
  /** It has more rows than were parsed, and far more than a deck may. */
  isCutShort: boolean
  rows: GridRow[]
}

/** As the spreadsheet shows it, except that a plain number keeps the digits that a narrow column would drop. */
function shownText(cell: CellObject | undefined): string {
  if (cell?.v === undefined || cell.t === 'e') return ''
  if (typeof cell.v === 'number' && cell.z === 'General') return String(Number(cell.v.toPrecision(15)))
  return withoutMarkup(
    unguardFormula(withoutControls(typeof cell.v === 'string' ? cell.v : (cell.w ?? String(cell.v)))),
  )
}

function rowsOf(sheet: WorkSheet, pictures: SheetPicture[], media: Map<string, MediaFile>): GridRow[] {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? []
  const rows = Array.from(
    data,
    (cells): GridRow | undefined => cells && { cells: Array.from(cells.slice(0, WIDEST), shownText) },
  )
  for (const { row: at, column, source } of pictures) {
    const [row, file] = [rows[at], media.get(source)]
    if (row && file)
      row.pictures = [...(row.pictures ?? []), { at: column, picture: { hash: file.hash, kind: file.kind } }]
  }
  const spans = (sheet['!merges'] ?? []).filter(({ s, e }) => e.r > s.r && s.c < WIDEST)
  for (const { s, e } of spans) fillDown(rows, { top: s.r, left: s.c, bottom: e.r, right: e.c })
  // One empty row stays of each run, since it may part two tables.
  const kept = rows.flatMap((row, at) => (isFilled(row) ? row : isFilled(rows[at - 1]) ? { cells: [] } : []))
  return spans.length > 0 ? withoutRepeats(kept) : kept
}

const isFilled = (row: GridRow | undefined): row is GridRow => Boolean(row?.cells.some(Boolean) || row?.pictures)

/** Rows that were filled in ahead with a formula or a tick box are all alike, and count once. */
function isTable({ rows }: Sheet): boolean {
  const distinct = new Map(rows.filter(isFilled).map((row) => [textOf(row.cells), row]))
  return share([...distinct.values()], ({ cells, pictures }) => !isLone(cells) || pictures) > 0.1
}

function documentOf(all: Sheet[], media: MediaFile[], wanted: string[] | undefined): Document {
  const sheets = all.filter(({ rows }) => rows.some(isFilled))
  const isWanted = sheets.some(({ name }) => wanted?.includes(name))
  const longest = sheets.reduce((most, { rows }) => Math.max(most, rows.length), 0)
  const isAbout = ({ name, rows }: Sheet) => ABOUT_SHEET.test(name.trim()) && rows.length < longest / 2
  const taken = sheets.filter((sheet) => (isWanted ? wanted?.includes(sheet.name) : !sheet.isHidden && !isAbout(sheet)))
  const tabular = taken.filter(isTable)
  const tables = tabular.map(({ name, rows }): Grid => {
    const tags = tabular.length > 1 && !DEFAULT_SHEET_NAME.test(name) ? [name] : []
    return { rows: rows.map((row) => ({ ...row, tags })), sheet: name, isWanted }
  })
  // A sheet with one column holds whole lines, as when a list was pasted into it.
  const lined = taken.filter((sheet) => !tabular.includes(sheet))
  const text = lined.flatMap(({ rows }) => rows.map(({ cells }) => cells.filter(Boolean).join('\t'))).join('\n')
  const skipped = sheets
    .filter((sheet) => !taken.includes(sheet))
    .flatMap(({ rows }) =>
      rows.filter(isFilled).map(({ cells }): Skipped => ({ text: textOf(cells), reason: 'comment' })),
    )
  const listed = sheets.map((sheet) => ({
    name: sheet.name,
    rowCount: sheet.rows.filter(isFilled).length,
    inText: lined.includes(sheet),
  }))
  const isTooLong = taken.some(({ isCutShort }) => isCutShort)
  return { tables, text, skipped, media, isTooLong, ...(sheets.length > 1 && { sheets: listed }) }
}

/** Excel's workbooks of any age, and OpenDocument's. */
export async function loadWorkbook(bytes: Uint8Array, options: ReadOptions, opened?: Entries): Promise<Document> {
  const isZip = bytes[0] === 'P'.charCodeAt(0)
  const entries: Entries = opened ?? (isZip ? openOffice(bytes, options) : new Map())
  // OpenDocument can repeat a row a million times in a few bytes.
  const sheetRows = options.limits.notesPerDeck * 4 + 1000
  const file = isZip ? repack(entries) : Buffer.from(bytes)
  const workbook = await orDamaged(() => read(file, { ...PARSING, sheetRows }))
  const pictures = findSheetPictures(entries)
  const media = await preparePictures(
    pictures.map(({ source }) => source),
    entries,
  )
  const sheets = workbook.SheetNames.map((name, at): Sheet => {
    const sheet = workbook.Sheets[name]
    if (!sheet) throw new FileRefused({ code: 'damaged' })
    const rows = rowsOf(
      sheet,
      pictures.filter((picture) => picture.sheet === name),
      media,
    )
    return {
      name,
      isHidden: Boolean(workbook.Workbook?.Sheets?.[at]?.Hidden),
      isCutShort: rows.length >= sheetRows,
      rows,
    }
  })
  return documentOf(sheets, [...media.values()], options.choice?.sheets)
}
