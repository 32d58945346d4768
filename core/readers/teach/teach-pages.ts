import { best, runsOf } from '../../../lib/statistics.ts'
import { contest, type LayoutDeps, type Ranked } from '../layout/contest.ts'
import type { Contents, Entry, Strategy } from '../layout/entry.ts'
import { partsOf } from '../layout/flow/body.ts'
import { startFinders } from '../layout/flow/entry-starts.ts'
import { type FlowLine, passageOfLines } from '../layout/flow/flow.ts'
import { groupsFrom } from '../layout/flow/read-stacked.ts'
import type { LinedPage } from '../layout/furniture.ts'
import type { Line } from '../layout/lines.ts'
import { type Passage, passageOf, textOf } from '../layout/passage.ts'
import { propose } from '../layout/proposal.ts'
import { cellPassage } from '../layout/table/read-table.ts'
import { distinctViews, VIEWS } from '../layout/views.ts'
import type { Example, ReadRefusal } from '../reading.ts'
import { learnExtractors } from './learn.ts'
import { contains, patternOf } from './locate.ts'
import { keyOf, type TextRecord } from './record.ts'
import { fitOf, fittest, LEARNT_EVIDENCE, missingSide, notLearned, swapped, TAUGHT_EVIDENCE } from './teach.ts'

/** The text of one card, before its sides are known. */
type Source = Pick<Entry, 'lines' | 'row'>

/** A way to cut pages into the texts of single cards. */
interface Cutter {
  name: string
  cut(contents: Contents): Source[]
}

/** Of the readings proposed without examples, so many of the best are cut anew. */
const RECUT = 6

/** Judges the readings that give the examples: proposed ones, and ones learnt from the examples. The best comes first. */
export function contestWithExamples(all: LinedPage[], examples: Example[], deps: LayoutDeps): Ranked[] | ReadRefusal {
  const texts = all.map((page) =>
    deps
      .viewer(VIEWS[0], [page])
      .lines.map(({ line }) => textOf([line]))
      .join('\n'),
  )
  const missing = missingSide(texts.join('\n'), examples)
  const pages = pagesWith(examples, all, texts.map(keyOf))
  const rivals = contest(pages, new Set(), deps)

  const learnt = distinctViews(deps.viewer, pages).flatMap(([view, contents]) => {
    const recut = rivals.slice(0, RECUT).flatMap(({ candidate }) => (candidate.view === view ? candidate.strategy : []))
    return cuttersOf(contents, recut)
      .flatMap((cutter) => learn(cutter, contents, examples))
      .map((strategy) => propose(view, strategy, contents))
  })
  const proposals = [...rivals.map(({ candidate }) => candidate), ...learnt]
  const fitting = fittest(
    proposals.map((own) => ({
      own,
      ...fitOf(
        own.entries.map(({ note }) => note),
        examples,
      ),
    })),
  )
  if (fitting.length === 0 || (missing && (fitting[0]?.fit ?? 0) <= examples.length - 1))
    return missing ?? notLearned(examples)
  return fitting
    .map(({ own, isSwapped }) => {
      const evidence = own.strategy.isExact ? own.evidence : Math.max(own.evidence, TAUGHT_EVIDENCE * own.view.prior)
      const verdict = deps.judge({ ...own, evidence })
      return { ...verdict, candidate: { ...own, evidence, isTaught: true, strategy: { ...own.strategy, isSwapped } } }
    })
    .sort((a, b) => b.score - a.score)
}

export function withSidesSwapped(entry: Entry): Entry {
  return {
    ...entry,
    note: swapped(entry.note),
    sides: [entry.sides[1], entry.sides[0]],
    row: entry.row && { ...entry.row, columns: [] },
  }
}

/** The pages that hold the examples, with their neighbours where they are short. */
function pagesWith(examples: Example[], pages: LinedPage[], keys: string[]): LinedPage[] {
  if (pages.length <= 2) return pages
  const places = examples.flatMap(({ front, back }) => {
    const has = (at: number, side: string) =>
      Number(contains(keys[at] ?? '', patternOf(side), false)) +
      Number(contains(keys[at] ?? '', patternOf(side).slice(0, 1), true))
    const at =
      best(
        [...keys.keys()],
        (own) => 2 * has(own, front) + Math.max(2 * has(own, back), has(own + 1, back), has(own - 1, back)),
      ) ?? 0
    const isWhole = has(at, back) === 2 && (pages[at]?.lines.length ?? 0) > 25
    return isWhole ? [at] : [-2, -1, 0, 1, 2, 3].map((step) => at - (at % 2) + step)
  })
  return pages.filter((_, at) => places.includes(at))
}

function cuttersOf({ lines }: Contents, strategies: Strategy[]): Cutter[] {
  const sources = (groups: FlowLine[][]) => groups.map((own) => ({ lines: own.filter((line) => !line.divides) }))
  return [
    {
      name: 'rows',
      cut: ({ tables }) =>
        tables.flat().map((row) => ({ lines: row.lines, row: { lines: row.cells, cells: [], columns: [] } })),
    },
    { name: 'lines', cut: (own) => sources(own.lines.map((line) => [line])) },
    {
      name: 'paragraphs',
      cut: (own) => sources(runsOf(own.lines, (line) => !line.mayContinue || line.spaced || line.marked)),
    },
    ...startFinders(lines).map(
      ({ name, find }): Cutter => ({
        name,
        cut(own) {
          const starts = find(own.lines)
          const isRest = (line: FlowLine, above?: FlowLine) =>
            above &&
            starts.has(above) &&
            line.mayContinue &&
            !line.marked &&
            !line.spaced &&
            line.look === above.look &&
            above.passage.sources.every((word) => word.bold)
          return sources(groupsFrom(own.lines, (line, above) => starts.has(line) && !isRest(line, above)))
        },
      }),
    ),
    ...strategies.map(({ name, read }) => ({ name, cut: read })),
  ]
}

function learn({ name, cut }: Cutter, contents: Contents, examples: Example[]): Strategy[] {
  const records = cut(contents).map((source) => recordOf(passageOfSource(source)))
  return learnExtractors(records, examples).map((extract, at) => ({
    name: `examples/${name}/${at + 1}`,
    isExact: true,
    read: (own) =>
      cut(own).flatMap(({ lines, row }): Entry[] => {
        const passage = passageOfSource({ lines, row })
        const found = extract(recordOf(passage))
        if (!found) return []
        const [front = [], back = []] = found.ranges.map(({ from, to }) => passage.sources.slice(from, to))
        return [
          {
            note: found.note,
            lines,
            sides: [front, back],
            evidence: LEARNT_EVIDENCE,
            row: row && { ...row, columns: [] },
          },
        ]
      }),
  }))
}

function recordOf({ text, sources }: Passage): TextRecord {
  return { text, styles: sources.map(({ look }) => look) }
}

/** Wrapped lines are joined, and other lines stay apart. */
function passageOfSource({ lines, row }: Source): Passage {
  if (!row)
    return joined(
      partsOf(lines)
        .flatMap((part) => runsOf(part, (line) => !line.mayContinue))
        .map(passageOfLines),
      '\n',
    )
  return joined(row.lines.map(cellLines), '\t')
}

function cellLines(lines: Line[]): Passage {
  const right = Math.max(...lines.map((line) => line.right))
  const isWrapped = (line: Line, above: Line) =>
    above.words.length > 3 &&
    above.right + line.words[0].right - line.left + line.size > right &&
    line.baseline - above.baseline < 1.6 * line.size
  const { text, sources } = joined(runsOf(lines, (line, above) => !isWrapped(line, above)).map(cellPassage), '\n')
  return { text: text.replaceAll('\t', ' '), sources }
}

function joined(passages: Passage[], sign: string): Passage {
  const filler = passages.find(({ sources }) => sources[0])?.sources[0]
  if (!filler) return passageOf([])
  return {
    text: passages.map(({ text }) => text).join(sign),
    sources: passages.flatMap(({ sources }) => [...sources, sources.at(-1) ?? filler]).slice(0, -1),
  }
}
