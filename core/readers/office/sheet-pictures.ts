import { posix } from 'node:path'
import { DomUtils } from 'htmlparser2'
import { type Entries, textAt } from './open-office.ts'
import { utils } from './sheetjs.ts'
import { attribute, descendants, type Element, isElement, localName, parseXml } from './xml.ts'

/** `source` is the picture's entry in the archive. Rows and columns count from 0. */
export interface SheetPicture {
  sheet: string
  row: number
  column: number
  source: string
}

type Placed = Omit<SheetPicture, 'sheet'>

const partOf = (entries: Entries, path: string, name: string) => descendants(parseXml(textAt(entries, path)), name)
const numberIn = (parent: Element | undefined, name: string) =>
  Number(DomUtils.textContent(descendants(parent?.children ?? [], name)[0] ?? []))

/** The entries that a part refers to, by id. */
function linksOf(entries: Entries, path: string): Map<string | undefined, string> {
  const { dir, base } = posix.parse(path)
  const links = partOf(entries, `${dir}/_rels/${base}.rels`, 'Relationship')
  return new Map(links.map(({ attribs }) => [attribs.Id, posix.resolve('/', dir, attribs.Target ?? '').slice(1)]))
}

/** A picture that floats over the sheet belongs to the cell under its middle. */
function floating(entries: Entries, drawing: string): Placed[] {
  const links = linksOf(entries, drawing)
  return partOf(entries, drawing, 'from').flatMap((from) => {
    const anchor = from.parent?.children ?? []
    const [to = from] = descendants(anchor, 'to')
    const middle = (name: string) => Math.floor((numberIn(from, name) + numberIn(to, name)) / 2)
    const source = links.get(attribute(descendants(anchor, 'blip')[0], 'embed'))
    return source ? { row: middle('row'), column: middle('col'), source } : []
  })
}

/** Excel's "Place in Cell": a cell's `vm` leads through the metadata and a rich value to the picture. */
function inCellSources(entries: Entries): (string | undefined)[] {
  const links = linksOf(entries, 'xl/richData/richValueRel.xml')
  const sources = partOf(entries, 'xl/richData/richValueRel.xml', 'rel').map((rel) => links.get(attribute(rel, 'id')))
  const values = partOf(entries, 'xl/richData/rdrichvalue.xml', 'rv').map((value) => sources[numberIn(value, 'v')])
  const blocks = partOf(entries, 'xl/metadata.xml', 'rvb').map((block) => values[Number(block.attribs.i)])
  const [metadata] = partOf(entries, 'xl/metadata.xml', 'valueMetadata')
  return descendants(metadata?.children ?? [], 'rc').map((record) => blocks[Number(record.attribs.v)])
}

function inCells(xml: string, sources: (string | undefined)[]): Placed[] {
  return [...xml.matchAll(/<c r="([A-Z]+\d+)"[^<>]* vm="(\d+)"/g)].flatMap(([, cell = '', number]) => {
    const { r: row, c: column } = utils.decode_cell(cell)
    const source = sources[Number(number) - 1]
    return source ? { row, column, source } : []
  })
}

function picturesInXlsx(entries: Entries): SheetPicture[] {
  const links = linksOf(entries, 'xl/workbook.xml')
  const sources = inCellSources(entries)
  return partOf(entries, 'xl/workbook.xml', 'sheet').flatMap((element) => {
    const path = links.get(attribute(element, 'id')) ?? ''
    const drawings = [...linksOf(entries, path).values()].filter((link) => /drawings\/[^/]+\.xml$/.test(link))
    const placed = [
      ...drawings.flatMap((drawing) => floating(entries, drawing)),
      ...(sources.length > 0 ? inCells(textAt(entries, path), sources) : []),
    ]
    return placed.map((picture) => ({ ...picture, sheet: element.attribs.name ?? '' }))
  })
}

function picturesInOds(entries: Entries): SheetPicture[] {
  const found: SheetPicture[] = []
  for (const table of partOf(entries, 'content.xml', 'table')) {
    const sheet = attribute(table, 'name') ?? ''
    let row = 0
    for (const element of descendants(table.children, 'table-row')) {
      let column = 0
      for (const cell of element.children.filter(isElement).filter(({ name }) => localName(name).endsWith('cell'))) {
        const source = attribute(descendants(cell.children, 'image')[0], 'href')
        if (source) found.push({ sheet, row, column, source })
        column += Number(attribute(cell, 'number-columns-repeated') ?? 1)
      }
      row += Number(attribute(element, 'number-rows-repeated') ?? 1)
    }
  }
  return found
}

/** The pictures in a workbook's cells, which the spreadsheet library leaves out. */
export function findSheetPictures(entries: Entries): SheetPicture[] {
  const has = (folder: string) => [...entries.keys()].some((name) => name.startsWith(folder))
  const found = has('xl/media/') ? picturesInXlsx(entries) : has('Pictures/') ? picturesInOds(entries) : []
  return found.filter(({ row, column }) => [row, column].every((place) => Number.isInteger(place) && place >= 0))
}
