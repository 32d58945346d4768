import { commonest, mean, share } from '../../../lib/statistics.ts'
import { roleByContent } from './content-roles.ts'
import { columnOf, type GridRow, isLone, type List, spread } from './grid.ts'
import { formShare } from './resemblance.ts'
import { scriptOf } from './script.ts'

/** Lists with the same columns, which get their roles together. */
export interface Group {
  header: string[]
  lists: List[]
  /** The rows that have more than one cell, or all of them where none has. */
  rows: GridRow[]
}

/** A short list says too little about its columns for their lengths and gaps to count. */
const FEWEST_TELLING_ROWS = 8
const SAMPLE_ROWS = 60

interface Shape {
  names: string
  scripts: string
  /** Which columns are no words, or are forms of the first word. */
  marks: string
  kinds: string
}

function shapeOf(header: string[], rows: GridRow[]): Shape {
  const sample = spread(rows, SAMPLE_ROWS)
  const columns = header.map((_, at) => columnOf(sample, at))
  const terms = columns.find((cells) => !roleByContent(cells)) ?? []
  const kindOf = (cells: string[]) =>
    roleByContent(cells) ?? [
      formShare(cells, terms) >= 0.6,
      share(cells, Boolean) > 0.5,
      mean(cells.map((cell) => cell.length)) > 30,
    ]
  return {
    names: header.some(Boolean) ? header.join('\t').toLowerCase() : '',
    scripts: columns.map((cells) => commonest(cells.filter(Boolean).map(scriptOf)) ?? '-').join(),
    marks: columns.map((cells) => roleByContent(cells) ?? formShare(cells, terms) >= 0.9).join(),
    kinds: columns.map(kindOf).join(';'),
  }
}

/** A list with no header joins an earlier one whose columns hold the same kinds of thing, as its continuation would. */
export function groupLists(lists: List[]): Group[] {
  const groups: Group[] = []
  const byKey = new Map<string, Group>()
  for (const list of lists) {
    const paired = list.body.filter(({ cells, pictures }) => !isLone(cells) || pictures)
    const rows = paired.length > 0 ? paired : list.body
    const { names, scripts, marks, kinds } = lists.length > 1 ? shapeOf(list.header, rows) : { names: '', scripts: '' }
    const keys = { named: `${names}\n${scripts}`, alike: `${scripts}\n${kinds}`, short: `${scripts}\n${marks}` }
    const known = byKey.get(names ? keys.named : rows.length < FEWEST_TELLING_ROWS ? keys.short : keys.alike)
    const group = known ?? { header: list.header, lists: [], rows: [] }
    if (!known) groups.push(group)
    group.lists.push(list)
    for (const row of rows) group.rows.push(row)
    for (const key of Object.values(keys)) byKey.set(key, group)
  }
  return groups
}
