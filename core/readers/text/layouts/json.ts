import type { Grid } from '../../columns/read-grid.ts'
import { DECLARED_FIT, type Layout } from '../layout.ts'

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => !isObject(item)).join(', ')
  return isObject(value) ? '' : String(value ?? '')
}

function gridOf(value: unknown): Grid {
  if (!isObject(value)) return { rows: [] }
  const list = [value, ...Object.values(value)].find((item) => Array.isArray(item) && item.some(isObject))
  if (!Array.isArray(list))
    return { rows: Object.entries(value).map(([key, item]) => ({ cells: [key, cellOf(item)] })), header: [] }
  const items = list.filter(isObject)
  const keys = [...new Set(items.slice(0, 100).flatMap(Object.keys))].slice(0, 60)
  const rows = items.map((item) => ({ cells: keys.map((key) => cellOf(item[key])) }))
  return Array.isArray(items[0]) ? { rows } : { rows, header: keys }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A list of records or of rows, or an object from front to back. Broken JSON has no cards. */
export function proposeJson(sample: string): Layout[] {
  if (!/^\s*(?:\[\s*\[\s*"|(?:\[\s*)?\{\s*"[^"\n]*"\s*:)/.test(sample)) return []
  return [{ name: 'json', fit: DECLARED_FIT, cut: (text) => ({ grids: [gridOf(parse(text))], skipped: [] }) }]
}
