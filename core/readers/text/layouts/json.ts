import { best, groupBy, share } from '../../../../lib/statistics.ts'
import type { Grid, GridRow } from '../../columns/grid.ts'
import { readHeading } from '../../columns/headings.ts'
import { type Cut, DECLARED_FIT, type Layout } from '../layout.ts'
import { withoutMarkup } from './delimited.ts'

const MOST = { depth: 6, keys: 60, sampleRecords: 100 }
/** Fewer items than this are more often decks than cards. */
const FEWEST_CARDS = 20

type Fields = Record<string, unknown>

/** A list's item, with the keys and names that lead to it. `key` is its own, where the list is an object. */
interface Item {
  value: unknown
  key?: string
  tags: string[]
}

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null
const isText = (value: unknown): value is string => typeof value === 'string'

/** A record's values by heading. Those of a record within it are headed by both keys. */
function cellsOf(value: unknown, heading = '', cells = new Map<string, string[]>(), depth = 0): Map<string, string[]> {
  if (!isObject(value)) {
    const texts = cells.get(heading) ?? []
    texts.push(withoutMarkup(String(value ?? '')))
    cells.set(heading, texts)
  } else if (depth < 3) {
    const headingOf = (key: string) => `${heading} ${key}`.trim()
    const areOptions = /^(?:options|choices)$/i.test(heading)
    for (const [at, [key, inner]] of Object.entries(value).entries())
      cellsOf(
        inner,
        areOptions ? `Option ${at + 1}` : Array.isArray(value) ? heading : headingOf(key),
        cells,
        depth + 1,
      )
  }
  return cells
}

/** The items at each depth of the file, such as the decks at one and their cards at another. */
function levelsOf(root: unknown): Item[][] {
  const levels: Item[][] = [[{ value: root, tags: [] }]]
  while (levels.length <= MOST.depth) {
    const level = (levels.at(-1) ?? []).flatMap(({ value, key, tags }): Item[] => {
      if (!isObject(value)) return []
      const name = [value.name, value.title, value.category].find(isText) ?? key
      const isName =
        name !== undefined && levels.length > 1 && !/^(?:cards|flashcards|words|items|data|decks)$/i.test(name)
      const inner = isName ? [...tags, name] : tags
      return Object.entries(value).map(([key, item]) => ({
        value: item,
        tags: inner,
        ...(!Array.isArray(value) && { key }),
      }))
    })
    levels.push(level)
  }
  return levels
}

/** Keys that hardly repeat are words, and keys that do are the names of fields. */
const areWords = (items: Item[]) =>
  share(items, ({ key }) => key !== undefined) > 0.9 && new Set(items.map(({ key }) => key)).size > items.length * 0.7

/** A program names the right option by its index, which may count from 0. */
function countOptionsFromOne(rows: GridRow[], headings: string[]): void {
  const at = headings.findIndex((heading) => readHeading(heading.replace(/_?index$/i, ''))?.role === 'back')
  const keys = rows.map(({ cells }) => cells[at] ?? '')
  if (!headings.includes('Option 1') || !keys.includes('0') || !keys.every((key) => /^[0-7]$/.test(key))) return
  for (const { cells } of rows) cells[at] = 'ABCDEFGH'.charAt(Number(cells[at]))
  headings[at] = 'Answer'
}

function gridOf(items: Item[]): Grid {
  const isKeyed = areWords(items) && share(items, ({ key }) => /^\d+$/.test(key ?? '')) < 0.9
  if (!isKeyed && Array.isArray(items[0]?.value)) {
    const textOf = (cell: unknown) => [...cellsOf(cell).values()].flat().join(', ')
    return { rows: items.map(({ value, tags }) => ({ cells: Object.values(value ?? []).map(textOf), tags })) }
  }
  const records = items.map(({ value }) => cellsOf(value))
  const headings = [...new Set(records.slice(0, MOST.sampleRecords).flatMap((cells) => [...cells.keys()]))].slice(
    0,
    MOST.keys,
  )
  const rows = items.map(({ key = '', tags }, at): GridRow => {
    const cells = headings.map((heading) => records[at]?.get(heading)?.filter(Boolean).join(', ') ?? '')
    return { cells: isKeyed ? [key, ...cells] : cells, tags }
  })
  if (!isKeyed) countOptionsFromOne(rows, headings)
  return { rows, header: isKeyed ? ['', ...headings] : headings }
}

const partsOf = (value: unknown) => (isObject(value) ? Object.entries(value) : [])

/** A deck or a topic: it holds many records or rows, or many words as its keys, where a card has a few senses. */
function holdsLists(items: Item[]): boolean {
  const sample = items.slice(0, MOST.sampleRecords)
  const keys = sample.flatMap(({ value }) => (Array.isArray(value) ? [] : partsOf(value).map(([key]) => key)))
  const isMap = sample.length > 1 && new Set(keys).size > keys.length * 0.7
  const recordsIn = (value: unknown) => partsOf(value).filter(([, part]) => isObject(part)).length
  const isList = (value: unknown) => Array.isArray(value) && recordsIn(value) > (sample.length > FEWEST_CARDS ? 4 : 0)
  const isCard = keys.some((key) => /^(?:front|back)$/.test(readHeading(key)?.role ?? '') && !/s$/.test(key))
  const holds = ({ value }: Item) => isList(value) || (!isCard && partsOf(value).some(([, part]) => isList(part)))
  return isMap || share(sample, holds) >= 0.5
}

/** The outermost list of records, of rows, or of words with their meanings, that is no list of lists. */
function findList(root: unknown): Item[] {
  const lists = levelsOf(root)
    .slice(1)
    .map((level) => {
      const kindOf = ({ value }: Item) => (Array.isArray(value) ? 'array' : typeof value)
      const isWrapper = level.length < FEWEST_CARDS && level.some(({ value }) => partsOf(value).length > level.length)
      const kinds = groupBy(isWrapper ? level.filter(({ value }) => isObject(value)) : level, kindOf)
      return best([...kinds.values()], (items) => items.length) ?? []
    })
  const isFields = (items: Item[]) => !isObject(items[0]?.value) && !areWords(items)
  const isWrapped = (items: Item[], at: number) =>
    items.length === 1 && items[0]?.key !== undefined && lists[at + 1]?.length !== 0
  return lists.find((items, at) => !isFields(items) && !holdsLists(items) && !isWrapped(items, at)) ?? []
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function cutJson(text: string): Cut {
  const root = parse(text) ?? text.split('\n').flatMap((line) => parse(line.replace(/,\s*$/, '')) ?? [])
  return { grids: [gridOf(findList(root))], skipped: [] }
}

/** JSON, or a JSON record on each line. Broken JSON has no cards. */
export function proposeJson(sample: string): Layout[] {
  if (!/^\s*(?:\[\s*\[\s*["\d]|(?:\[\s*)?\{\s*"[^"\n]*"\s*:)/.test(sample)) return []
  return [{ name: 'json', fit: DECLARED_FIT, cut: cutJson }]
}
