import type { Column } from '../reading.ts'
import type { GridReading } from './grid.ts'

/** Names each column by its role and by how many of that role stand before it. */
function keysOf(columns: Column[]): string[] {
  return columns.map(({ role }, at) => `${role} ${columns.slice(0, at).filter((other) => other.role === role).length}`)
}

/** Joins the readings of several lists under one set of columns, in which those of the same role fall together. */
export function joinReadings(parts: GridReading[]): GridReading {
  const filled = parts.filter(({ rows }) => rows.length > 0)
  const shared = new Map<string, Column>()
  for (const { columns = [] } of filled.toSorted((a, b) => b.rows.length - a.rows.length)) {
    for (const [at, key] of keysOf(columns).entries()) if (!shared.has(key) && columns[at]) shared.set(key, columns[at])
  }
  const keys = [...shared.keys()]
  const rows = filled.flatMap(({ rows, columns = [] }) => {
    const own = keysOf(columns)
    if (own.join() === keys.join()) return rows
    const places = keys.map((key) => own.indexOf(key))
    return rows.map((row) => ({ ...row, cells: places.map((at) => row.cells?.[at] ?? '') }))
  })
  const words = parts.flatMap((part) => part.words ?? [])
  return {
    rows,
    skipped: parts.flatMap(({ skipped }) => skipped),
    ...(keys.length > 0 && { columns: [...shared.values()] }),
    ...(words.length > rows.length && { words }),
  }
}
