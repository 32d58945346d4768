import { best, median, type Run, share, tally } from '../../../../lib/statistics.ts'
import { type Grid, readGrid } from '../../columns/read-grid.ts'
import type { ColumnRole } from '../../reading.ts'
import type { Entry } from '../entry.ts'
import { type Passage, slice, tidy } from '../passage.ts'
import type { StartFinder } from './entry-starts.ts'
import { type FlowLine, passageOfLines } from './flow.ts'
import { groupsFrom } from './read-stacked.ts'

const FIELDS = {
  fewest: 3,
  most: 6,
  fewestEntries: 3,
  inEntries: 0.7,
  longestEntry: 12,
  headingSize: 1.08,
  evidence: 0.72,
}
const EDGE_SIGNS = /^[\s:;,|=–—•-]+(?=\s)|^[:;,|=–—•]+|(?:[\s:;,|=–—•]|\s-)+$/g

/** Where a type first appears in an entry. */
type Openings = Map<string, number>

/**
 * Reads entries that have three or more fields, each in a type of its own, as a dictionary's headword, grammar, meaning
 * and example do. The fields become the columns of a table, whose sides are chosen as any table's are.
 */
export function readTypedFields(lines: FlowLine[], start: StartFinder): Entry[] {
  const starts = start.find(lines)
  const groups = groupsFrom(lines, (line) => starts.has(line)).map((group) => upToHeading(group))
  if (groups.length < FIELDS.fewestEntries || median(groups.map(({ length }) => length)) > FIELDS.longestEntry)
    return []
  const passages = groups.map(passageOfLines)
  const looks = usualLooks(passages.map(openingsIn))
  if (looks.length < FIELDS.fewest || looks.length > FIELDS.most) return []
  const fields = passages.map((passage) => cutAt(looks, passage))
  const grid: Grid = {
    header: [],
    rows: fields.map((own, at) => ({
      cells: own.map(({ text }) => tidy(text.replace(EDGE_SIGNS, ''))),
      sourceId: `${at}`,
    })),
  }
  const { rows, columns = [] } = readGrid(grid)
  return rows.map(({ note, sourceId }) => {
    const side = (role: ColumnRole) =>
      fields[Number(sourceId)]?.[columns.findIndex((column) => column.role === role)]?.sources ?? []
    return {
      note,
      lines: groups[Number(sourceId)] ?? [],
      sides: [side('front'), side('back')],
      evidence: FIELDS.evidence * start.evidence,
    }
  })
}

function upToHeading([first, ...rest]: Run<FlowLine>): FlowLine[] {
  const end = rest.findIndex(({ line }) => line.size > FIELDS.headingSize * first.line.size)
  return [first, ...rest.slice(0, end < 0 ? undefined : end)].filter((line) => !line.divides)
}

function openingsIn({ text, sources }: Passage): Openings {
  const openings: Openings = new Map()
  for (const [at, { look }] of sources.entries())
    if (!openings.has(look) && /[\p{L}\p{N}]/u.test(text.charAt(at))) openings.set(look, at)
  return openings
}

/** The types that most entries have, in their commonest order. */
function usualLooks(entries: Openings[]): string[] {
  const counts = tally(
    entries.flatMap((openings) => [...openings.keys()]),
    (look) => look,
  )
  const isUsual = (look: string) => (counts.get(look) ?? 0) >= FIELDS.inEntries * entries.length
  const orders = entries.map((openings) => [...openings.keys()].filter(isUsual))
  const support = (order: string[]) => share(orders, (other) => other.join() === order.join())
  const usual = best(orders.slice(0, 20), support) ?? []
  return support(usual) >= FIELDS.inEntries ** 2 ? usual : []
}

/** A field runs from where its type first appears to the next field, so emphasis inside it does not end it. */
function cutAt(looks: string[], passage: Passage): Passage[] {
  const openings = openingsIn(passage)
  const wordStart = (at: number) => at - (/[([/“"‘«¿¡]*$/.exec(passage.text.slice(0, at))?.[0].length ?? 0)
  let from = 0
  const places = looks.map((look, field) => {
    const at = field === 0 ? 0 : openings.get(look)
    if (at === undefined || at < from) return undefined
    from = wordStart(at)
    return from
  })
  return places.map((place, field) =>
    place === undefined
      ? slice(passage, 0, 0)
      : slice(
          passage,
          place,
          places.slice(field + 1).find((next) => next !== undefined),
        ),
  )
}
