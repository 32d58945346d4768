import { runsOf } from '../../../lib/statistics.ts'
import type { Grid } from '../columns/grid.ts'
import type { Candidate } from '../judge/candidate.ts'
import { trimmed } from '../judge/choose-reading.ts'
import type { Example, NoteRow, ReadRefusal, Skipped } from '../reading.ts'
import { learnExtractors } from './learn.ts'
import { contains, patternOf } from './locate.ts'
import { keyOf } from './record.ts'
import { fitOf, fittest, LEARNT_EVIDENCE, missingSide, notLearned, swapped, TAUGHT_EVIDENCE } from './teach.ts'

/** A file without type or places: its tables, all its text, and the readings that were proposed without examples. */
export interface TextSource {
  grids: Grid[]
  text: string
  candidates: Candidate[]
}

const MOST_LINES = 4

/** The readings that give the examples, for `chooseReading`: proposed ones, and ones learnt from the examples. */
export function teachText(source: TextSource, examples: Example[]): Candidate[] | ReadRefusal {
  const missing = missingSide(source.text, examples)
  if (missing) return missing
  const learnt = Object.entries(recordsOf(source, examples)).flatMap(([name, texts]) =>
    learnExtractors(
      texts.map((text) => ({ text })),
      examples,
    ).map((extract, at): Candidate => {
      const notes = texts.map((text) => extract({ text })?.note)
      const rows = notes.flatMap((note): NoteRow[] => (note ? [{ note }] : []))
      const skipped = texts.flatMap((text, row): Skipped[] => (notes[row] ? [] : [{ text, reason: 'not-a-pair' }]))
      return { name: `examples/${name}/${at + 1}`, reading: { rows, skipped }, evidence: LEARNT_EVIDENCE }
    }),
  )
  const all = [...source.candidates.map(trimmed), ...source.candidates, ...learnt]
  const fitting = fittest(
    all.map((own) => ({
      own,
      ...fitOf(
        own.reading.rows.map(({ note }) => note),
        examples,
      ),
    })),
  )
  if (fitting.length === 0) return notLearned(examples)
  return fitting.map(({ own, isSwapped }) => {
    const { rows, columns } = own.reading
    const turned = {
      rows: rows.map((row) => ({ ...row, note: swapped(row.note) })),
      columns: columns?.map((column) => ({ ...column, role: OTHER_SIDE[column.role] ?? column.role })),
    }
    const reading = isSwapped ? { ...own.reading, ...turned } : own.reading
    return {
      ...own,
      reading,
      evidence: learnt.includes(own) ? own.evidence : Math.max(own.evidence, TAUGHT_EVIDENCE),
      isTaught: true,
    }
  })
}

const OTHER_SIDE: Record<string, 'front' | 'back'> = { front: 'back', back: 'front' }

/** Every way to cut the file into the texts of single cards. */
function recordsOf({ grids, text }: TextSource, examples: Example[]): Record<string, string[]> {
  const all = text.split('\n')
  const lines = all.filter((line) => line.trim())
  const joined = (runs: string[][]) => runs.map((run) => run.join('\n').trim()).filter(Boolean)
  const rows = grids.flatMap((grid) => grid.rows.map(({ cells }) => cells.map((cell) => cell.replaceAll('\t', ' '))))
  const patterns = examples
    .slice(0, 1)
    .flatMap(({ front, back }) => [patternOf(front).slice(0, 1), patternOf(back).slice(0, 1)])
  const first = lines.findIndex((line) => patterns.some((pattern) => contains(keyOf(line), pattern, false)))
  const opening = shapeOf(lines[first] ?? '')
  const width = Math.max(0, ...rows.slice(0, 200).map((cells) => cells.length))
  const records: Record<string, string[]> = {
    rows: rows.map((cells) => cells.join('\t')),
    lines,
    paragraphs: joined(runsOf(all, (line) => !line.trim())),
    openings: joined(runsOf(lines, (line) => shapeOf(line) === opening)),
    sentences: text.split(/(?<=[.;!?。；])\s+|\n/).filter((own) => own.trim()),
    clauses: text.split(/[,;，；]\s+|(?<=\.)\s+|\n/).filter((own) => own.trim()),
  }
  for (let size = 2; size <= MOST_LINES; size++) {
    let at = 0
    records[`${size} lines`] = joined(runsOf(lines, () => (++at - first) % size === 0))
    // Lists side by side.
    if (width >= 2 * size)
      records[`${size} columns`] = Array.from({ length: Math.ceil(width / size) }, (_, list) =>
        rows.map((cells) => cells.slice(list * size, (list + 1) * size).join('\t')).filter((own) => own.trim()),
      ).flat()
  }
  return records
}

/** How a line opens: its indent, and its bullet, number or label. */
function shapeOf(line: string): string {
  return (/^\s*(?:[^\p{L}\s]+|\p{L}{1,12}\d*[:：])?/u.exec(line)?.[0] ?? '').replace(/\d+/g, '0')
}
