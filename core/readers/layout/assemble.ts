import { groupBy, runsOf } from '../../../lib/statistics.ts'
import { PLACEHOLDER } from '../judge/no-meanings.ts'
import type { Box, NoteRow, Reading, Skipped } from '../reading.ts'
import { type Contents, type Entry, wordsOf } from './entry.ts'
import { doubtAbout } from './legibility.ts'
import type { Word } from './page.ts'
import { findSections } from './sections.ts'

/** A split with less evidence than this is shown to the learner first. */
const SURE_SPLIT = 0.55
/** In ems, from the baseline. */
const INK = { above: 0.85, below: 0.25 }

/** Makes the reading of a document from its entries: in reading order, under their headings, with all else skipped. */
export function assemble(found: Entry[], { lines }: Contents): Reading {
  const lineOf = new Map(lines.flatMap((own) => own.line.words.map((word) => [word, own] as const)))
  const placed = found
    .map((entry) => ({ entry, words: wordsOf(entry) }))
    .map((own) => ({ ...own, at: Math.min(...own.words.slice(0, 1).map((word) => lineOf.get(word)?.at ?? 0)) }))
    .sort((a, b) => a.at - b.at)
  const body = placed.flatMap(({ words }) => words)
  const taken = new Set(body)
  const left = lines.flatMap((own) => {
    const words = own.line.words.filter((word) => !taken.has(word))
    return words.length === own.line.words.length ? own : []
  })
  const { title, tagsAt, skipped } = findSections(left, body, placed[0]?.at ?? Infinity)

  // The learner can say which column is which only where all rows have the same ones.
  const shapes = groupBy(found, ({ row }) => row?.columns.map(({ role }) => role).join() || undefined)
  const columns = shapes.size === 1 && !shapes.has(undefined) ? found[0]?.row?.columns : undefined
  const boxesOf = (words: Word[], side: string): Box[] =>
    runsOf(
      [...new Set(words)].filter(({ text }) => side.includes(text.replace(/-$/, ''))),
      (word, before) => lineOf.get(word) !== lineOf.get(before),
    ).map((run) => ({
      page: lineOf.get(run[0])?.frame.page.number ?? 1,
      left: Math.min(...run.map((word) => word.left)),
      right: Math.max(...run.map((word) => word.right)),
      top: run[0].baseline - INK.above * run[0].size,
      bottom: run[0].baseline + INK.below * run[0].size,
    }))

  const rows = placed.map(({ entry: { note, sides, row, evidence }, words, at }): NoteRow => {
    const tags = [...new Set([...tagsAt(at), ...(note.tags ?? [])])]
    const doubt = doubtAbout(words) ?? (evidence < SURE_SPLIT ? 'unsure-split' : undefined)
    return {
      note: { ...note, ...(tags.length > 0 && { tags }), ...(PLACEHOLDER.test(note.back) && { back: '' }) },
      ...(columns && { cells: row?.cells }),
      ...(doubt && { doubt }),
      place: { front: boxesOf(sides[0], note.front), back: boxesOf(sides[1], note.back) },
    }
  })
  const cutOff = lines.flatMap(({ line: { words } }): Skipped[] => {
    const free = words.filter((word) => !taken.has(word))
    return free.length > 0 && free.length < words.length
      ? [{ text: free.map(({ text }) => text).join(' '), reason: 'one-side' }]
      : []
  })
  const labels = found.flatMap(({ label }): Skipped[] => (label ? [{ text: label, reason: 'heading' }] : []))
  return { ...(title && { title }), ...(columns && { columns }), rows, skipped: [...skipped, ...labels, ...cutOff] }
}
