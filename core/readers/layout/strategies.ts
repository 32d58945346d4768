import { best, runsOf, share } from '../../../lib/statistics.ts'
import type { Contents, Entry, Strategy } from './entry.ts'
import { illustrates } from './flow/body.ts'
import { commonKinds } from './flow/choose-split.ts'
import { type StartFinder, startFinders } from './flow/entry-starts.ts'
import { type FlowLine, passageOfLines } from './flow/flow.ts'
import { readAlternating } from './flow/read-alternating.ts'
import { readAnswerKey } from './flow/read-answer-key.ts'
import { readFields } from './flow/read-fields.ts'
import { readRunIn } from './flow/read-run-in.ts'
import { readSeparated, splitsIn } from './flow/read-separated.ts'
import { readStacked } from './flow/read-stacked.ts'
import { readTypedFields } from './flow/read-typed-fields.ts'
import { tidy } from './passage.ts'
import { SHEET_STRATEGIES } from './sheets.ts'
import { SLIDE_STRATEGIES, withoutTemplate } from './slides.ts'
import { withNotesApart } from './table/examples.ts'
import type { PlacedRow } from './table/grids.ts'
import { readTable, sidesOf } from './table/read-table.ts'

/** The share of entries with an example that makes it the list's habit. */
const HABIT = 0.4
const OTHER_COLUMNS = 0.75
/** Fields in several types are looked for under the surest starts alone. */
const TYPED_STARTS = 6

function inText(name: string, read: (lines: FlowLine[]) => Entry[]): Strategy {
  return { name, read: ({ lines }) => withExampleEntries(withClosingExamples(read(withoutTemplate(lines)))) }
}

const FIXED: Strategy[] = [
  { name: 'table', read: ({ tables }) => tables.flatMap((rows) => readTable(rows)) },
  { name: 'table-with-notes', read: ({ tables }) => readTablesWithNotes(tables) },
  inText('fields', readFields),
  inText('run-in', readRunIn),
  inText('answer-key', readAnswerKey),
  inText('alternating', readAlternating),
  ...SHEET_STRATEGIES,
  ...SLIDE_STRATEGIES,
]

/** Every way in which these pages might be read. In running text that is each sign of a start with each kind of split. */
export function proposeStrategies({ lines, tables }: Contents): Strategy[] {
  const starts = distinctStarts(lines)
  const kinds = commonKinds(lines.map(({ passage }) => splitsIn(passage)))
  return [
    ...columnStrategies(best(tables, (rows) => rows.length) ?? []),
    ...FIXED,
    ...kinds.map((kind) => inText(kind, (own) => readSeparated(own, kind))),
    ...starts.map((start) => inText(`stacked/${start.name}`, (own) => readStacked(own, start))),
    ...starts
      .slice(0, TYPED_STARTS)
      .map((start) => inText(`typed-fields/${start.name}`, (own) => readTypedFields(own, start))),
    ...starts.flatMap((start) => {
      const own = commonKinds([...start.find(lines)].map(({ passage }) => splitsIn(passage))).slice(0, 2)
      return own.map((kind) => inText(`${kind}/${start.name}`, (all) => readSeparated(all, kind, start)))
    }),
  ]
}

/** The sides are chosen once, on the largest table, for all tables that are as wide. */
function columnStrategies(largest: PlacedRow[]): Strategy[] {
  const width = largest[0]?.cells.length ?? 0
  return (width > 2 ? sidesOf(largest) : []).map((sides, rank) => ({
    name: `columns ${sides.front + 1},${sides.back + 1}`,
    read: ({ tables }) =>
      tables
        .flatMap((rows) => readTable(rows, rows[0]?.cells.length === width ? sides : undefined))
        .map((entry) => (rank > 0 ? { ...entry, evidence: OTHER_COLUMNS * entry.evidence } : entry)),
  }))
}

/** The sides stay in the columns that they have with the notes left in. */
function readTablesWithNotes(tables: PlacedRow[][]): Entry[] {
  const apart = tables.map(withNotesApart)
  if (apart.every((rows, at) => rows === tables[at])) return []
  return apart.flatMap((rows, at) => readTable(rows, sidesOf(tables[at] ?? rows)[0]))
}

function distinctStarts(lines: FlowLine[]): StartFinder[] {
  const seen = new Set<string>()
  return startFinders(lines).filter(({ find }) => {
    const places = [...find(lines)].map(({ at }) => at)
    const isNew = places.length > 1 && !seen.has(places.join())
    seen.add(places.join())
    return isNew
  })
}

/** A sentence in another type that ends the meaning and uses the term. */
function withClosingExamples(entries: Entry[]): Entry[] {
  const examples = entries.map(({ note: { front, back, example }, lines, sides: [, words] }) => {
    if (example || words[0]?.look === words.at(-1)?.look) return undefined
    const { text, sources } = passageOfLines(lines)
    const closing = tidy(text.slice(sources.findLastIndex((word) => word.look !== sources.at(-1)?.look) + 1))
    return back.endsWith(` ${closing}`) && illustrates(closing, front) ? closing : undefined
  })
  if (share(examples, Boolean) < HABIT) return entries
  return entries.map((entry, at) => {
    const example = examples[at]
    const back = example && entry.note.back.slice(0, -example.length).replace(/[\s:–—-]+$/, '')
    return back ? { ...entry, note: { ...entry.note, back, example } } : entry
  })
}

/** An example with its translation looks like an entry of its own. */
function withExampleEntries(entries: Entry[]): Entry[] {
  const groups = runsOf(entries, ({ note }, _, [first, second]) => second || !illustrates(note.front, first.note.front))
  if (share(groups, (group) => group.length > 1) < HABIT) return entries
  return groups.map(([entry, own]) => {
    if (!own) return entry
    const example = `${own.note.front}\n${own.note.back}`
    return { ...entry, note: { ...entry.note, example }, lines: [...entry.lines, ...own.lines] }
  })
}
