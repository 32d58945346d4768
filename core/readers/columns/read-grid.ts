import { best, commonest, share } from '../../../lib/statistics.ts'
import type { Column, Skipped } from '../reading.ts'
import { assignRoles, likelyPairs, type RankedSides } from './assign-roles.ts'
import { roleByContent, spareRole } from './content-roles.ts'
import { findLists } from './find-lists.ts'
import { columnOf, type Grid, type GridReading, type GridRow, type List, type Sides, spread, textOf } from './grid.ts'
import { type Group, groupLists } from './group-lists.ts'
import { readHeading } from './headings.ts'
import { joinReadings } from './join-readings.ts'
import { isAside, isMarking, type Side } from './meanings.ts'
import { readList } from './read-list.ts'
import { scriptOf } from './script.ts'

export type { Grid, GridReading, GridRow, Sides }

/** A file's tables, ready to be read by one pair of columns or another. */
export interface Tables {
  /** The likeliest pairs of columns in the largest kind of list, the best first. */
  pairs(): RankedSides[]
  /** The rows of the largest kind of list. */
  rows: GridRow[]
  /** `sheets` are those that gave a card. */
  read(sides?: Sides): GridReading & { sheets: Set<string> }
}

const SAMPLE_ROWS = 400

const cellsOf = ({ rows }: Group) => rows.map(({ cells }) => cells)

function sidesOf(rows: GridRow[], columns: Column[]): [Side, Side] {
  // Whole stretches, so that a numbering still counts.
  const sample = rows.length > SAMPLE_ROWS ? [...rows.slice(0, 200), ...spread(rows.slice(200), 40)] : rows
  const side = (role: 'front' | 'back'): Side => {
    const at = columns.findIndex((column) => column.role === role)
    return { role, ...columns[at], cells: columnOf(sample, at) }
  }
  return [side('front'), side('back')]
}

/** Where words have only pictures beside them, the column of pictures is the other side. */
function withPictureSide({ rows }: Group, columns: Column[]): Column[] {
  const at = commonest(rows.flatMap(({ pictures = [] }) => pictures.map((picture) => picture.at)))
  const words = withoutMarking(columns, sidesOf(rows, columns)) ?? columns
  const front = words.findIndex(({ role }) => role === 'front')
  const hasBack =
    sidesOf(rows, words)[1].cells.some(Boolean) && roleByContent(sidesOf(rows, words)[1].cells) !== 'ignored'
  if (at === undefined || at === front || hasBack || share(rows, ({ pictures }) => pictures) < 0.5) return columns
  const term = words.findIndex((_, place) => !roleByContent(columnOf(rows.slice(0, SAMPLE_ROWS), place)))
  return words.map((column, place) => {
    if (place === at || place === term) return { ...column, role: place === Math.min(at, term) ? 'front' : 'back' }
    return column.role === 'front' || column.role === 'back' ? { ...column, role: 'ignored' } : column
  })
}

/** The roles of a list whose one side only marks the other, which is then a word with no meaning. */
function withoutMarking(columns: Column[], [front, back]: [Side, Side]): Column[] | undefined {
  const marking = isMarking(back, front) ? back : isMarking(front, back) ? front : undefined
  if (!marking) return undefined
  const named = readHeading(marking.heading ?? '')?.role === 'example' ? 'example' : undefined
  const role = named ?? roleByContent(marking.cells) ?? spareRole(marking.cells)
  return columns.map((column) => {
    if (column.role === marking.role) return { ...column, role }
    return column.role === 'back' ? { ...column, role: 'front' } : column
  })
}

/** Turns a list round where its languages stand the other way than in the main one. */
function alignedWith(main: [Side, Side], own: [Side, Side], columns: Column[]): Column[] {
  const signs = [
    ({ heading = '' }: Side) => readHeading(heading)?.language,
    ({ cells }: Side) => commonest(cells.filter(Boolean).map(scriptOf)),
  ]
  const isTurned = signs.some((signOf) => {
    const [front, back, mainFront, mainBack] = [...own, ...main].map(signOf)
    return front && back && front !== back && front === mainBack && back === mainFront
  })
  if (!isTurned) return columns
  return columns.map((column) =>
    column.role === 'front' || column.role === 'back'
      ? { ...column, role: column.role === 'front' ? 'back' : 'front' }
      : column,
  )
}

const leftOut = ({ body }: List): GridReading => ({
  rows: [],
  skipped: body.map(({ cells }): Skipped => ({ text: textOf(cells), reason: 'not-a-pair' })),
})

/** Finds the lists in a file's tables. Those that are alike get their sides together, and those without meanings none. */
export function prepareTables(grids: Grid[]): Tables {
  const found = grids.map(findLists)
  const lists = found.flatMap((grid) => grid.lists)
  const groups = groupLists(lists).map((group) => {
    const columns = withPictureSide(group, assignRoles(group.header, cellsOf(group)))
    const sides = sidesOf(group.rows, columns)
    const hasMeanings = sides[1].cells.some(Boolean) && !withoutMarking(columns, sides)
    return { ...group, columns, size: hasMeanings ? group.rows.length : 0 }
  })
  const headings = { rows: [], skipped: found.flatMap(({ skipped }) => skipped) }
  // A sheet of plurals may well be longer than any one sheet of meanings.
  const isAsideTo = (other: (typeof groups)[number], group: (typeof groups)[number]) =>
    other !== group && other.size > 0 && isAside(sidesOf(group.rows, group.columns), sidesOf(other.rows, other.columns))
  const largest = groups.toSorted((a, b) => b.size - a.size).slice(0, 3)
  const main = best(largest, (group) =>
    largest.some((other) => other.size * 4 > group.size && isAsideTo(other, group)) ? 0 : group.size,
  )

  function read(sides?: Sides): ReturnType<Tables['read']> {
    const mainColumns = main && sides ? assignRoles(main.header, cellsOf(main), sides) : (main?.columns ?? [])
    const mainSides = sidesOf(main?.rows ?? [], mainColumns)
    const readings = new Map<List, GridReading>()
    for (const group of groups) {
      const columns = group === main ? mainColumns : group.columns
      const groupSides = sidesOf(group.rows, columns)
      const aligned = group === main ? columns : alignedWith(mainSides, groupSides, columns)
      const wordColumns = group === main && sides ? undefined : withoutMarking(columns, groupSides)
      const isLeftOut = main !== undefined && isAsideTo(main, group) && group.size > 0
      for (const list of group.lists) {
        if (list.grid.isWanted) readings.set(list, readList(list, aligned))
        else readings.set(list, isLeftOut ? leftOut(list) : readList(list, wordColumns ?? aligned))
      }
    }
    const sheets = lists.flatMap((list) => (readings.get(list)?.rows.length ? (list.grid.sheet ?? []) : []))
    const joined = joinReadings([headings, ...lists.flatMap((list) => readings.get(list) ?? [])])
    return { ...joined, sheets: new Set(sheets) }
  }
  return { read, rows: main?.rows ?? [], pairs: () => (main?.size ? likelyPairs(main.header, cellsOf(main)) : []) }
}

/** Makes notes from rows of cells, whatever file they came from, by the likeliest sides or by the given ones. */
export function readGrid(grid: Grid, sides?: Sides): GridReading {
  const { sheets: _, ...reading } = prepareTables([grid]).read(sides)
  return reading
}

/** The few pairs of columns that could be the sides, the likeliest first. */
export function likelySides(grid: Grid): RankedSides[] {
  return prepareTables([grid]).pairs()
}
