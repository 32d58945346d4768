import { mean, neighbours, share, sum } from '../../../lib/statistics.ts'
import { scriptOf } from '../columns/script.ts'
import type { Candidate, RowStyle } from '../judge/candidate.ts'
import { sampleOf } from '../judge/judge.ts'
import { PLACEHOLDER } from '../judge/no-meanings.ts'
import { withoutRiders } from '../judge/riders.ts'
import { type Contents, type Entry, type Strategy, wordsOf } from './entry.ts'
import type { FlowLine } from './flow/flow.ts'
import { type Line, lookOf } from './lines.ts'
import type { Word } from './page.ts'
import type { View } from './views.ts'

/** What one strategy reads under one view, as the judge takes it. */
export interface Proposal extends Candidate {
  view: View
  strategy: Strategy
  entries: Entry[]
}

/** Only the start of a side is looked at for its type. */
const STYLE_CHARACTERS = 150
const TO_FILL = /^___|:\s?_{3,}$/
const OUT_OF_ORDER = 0.35
const STYLED_CARDS = 40
const GAP_EMS = 1.6
const BREAK_EMS = 0.15
const MOST_SENSES = 9

export function propose(view: View, strategy: Strategy, contents: Contents): Proposal {
  const read = strategy.read(contents).filter(({ note }) => note.front && note.back && !TO_FILL.test(note.back))
  const notes = strategy.isExact ? [] : withoutRiders(read.map(({ note }) => note))
  const entries = read.map((entry, at) => ({ ...entry, note: notes[at] ?? entry.note }))
  const candidate = candidateOf(`${view.name}/${strategy.name}`, entries, contents.lines)
  return { ...candidate, evidence: view.prior * candidate.evidence * orderOf(entries), view, strategy, entries }
}

/** `lines` are the text that the entries should account for. */
export function candidateOf(name: string, entries: Entry[], lines: FlowLine[]): Candidate {
  const given = new Set(lines.map(({ line }) => line))
  const isWhole = (entry: Entry) => !entry.row && entry.lines.every(({ line }) => given.has(line))
  const whole = new Set(entries.filter(isWhole).flatMap((entry) => entry.lines.map(({ line }) => line)))
  const inRows = new Set(entries.flatMap((entry) => (isWhole(entry) ? [] : wordsOf(entry))))
  const captioned = new Set(
    entries.flatMap((entry) => (entry.hasCaptions ? entry.lines.map(({ frame }) => frame.page) : [])),
  )
  const said = lines.filter(({ divides }) => !divides)
  const open = said.filter((own) => !whole.has(own.line) && !lacksMeaning(own.line) && !captioned.has(own.frame.page))
  const shareOf = (isListed: boolean) =>
    sum(open.map(({ line }) => (looksListed(line) === isListed ? share(line.words, (word) => !inRows.has(word)) : 0))) /
    (said.length || 1)
  const filled = entries.filter(({ note }) => !PLACEHOLDER.test(note.back))
  const cards = filled.length > entries.length / 8 ? filled : entries
  return {
    name,
    reading: { rows: cards.map(({ note }) => ({ note })), skipped: [] },
    evidence: mean(entries.map(({ evidence }) => evidence)),
    leftOver: shareOf(true),
    prose: shareOf(false),
    numbers: entries.flatMap(({ row, lines: [first] }) => row?.number ?? first?.number ?? []),
    parts: cards.map(({ lines: [first] }) => first?.frame.panel ?? 0),
    styles: sampleOf(cards, STYLED_CARDS).map(styleOf),
  }
}

function styleOf({ note, sides: whole, lines, row }: Entry): RowStyle {
  // Riders have left the note, but not its words.
  const sides = [note.front, note.back].map((side, at) =>
    [...new Set(whole[at]?.slice(0, STYLE_CHARACTERS))].filter(({ text }) => side.includes(text)),
  )
  const [front = [], back = []] = sides.map((words) => words.filter(({ text }) => /\p{L}/u.test(text)))
  const [term, meaning] = [front[0]?.look ?? '', lookOf(back)]
  const hasGap = (words: Word[]) =>
    neighbours(words).some(
      ([a, b]) => Math.abs(a.baseline - b.baseline) < a.size / 2 && b.left - a.right > GAP_EMS * a.size,
    )
  const [first, ...rest] = row ? [] : lines
  return {
    hasBreakInside: rest.some(
      ({ step = 0, number = 0 }) =>
        step > (first?.step ?? Infinity) + BREAK_EMS || (number > MOST_SENSES && !first?.marked),
    ),
    front: term,
    back: meaning,
    isFrontMixed: front.some(({ look }) => look !== term),
    hasGap:
      sides.some(hasGap) ||
      (lines.length > 2 &&
        lines
          .slice(1)
          .some(({ line }) => line.chunks.length > 1 && hasGap(line.words.filter((word) => whole[1].includes(word))))),
  }
}

export function lacksMeaning({ chunks }: Line): boolean {
  return chunks.length > 1 && chunks.at(-1)?.length === 1 && /^(?:\.{3}|…)$/.test(chunks.at(-1)?.[0].text ?? '')
}

/** A line of prose is long, of one piece, and opens with no sign of a term. */
export function looksListed({ words, chunks }: Line): boolean {
  const [first, end] = [words[0], words.at(-1) ?? words[0]]
  if (chunks.length > 1 || words.length < 6 || first.bold || end.text.endsWith('?')) return true
  return (
    scriptOf(first.text) !== scriptOf(end.text) ||
    words.slice(0, 6).some(({ text }) => /^[-–—=]$|:$|^\d+[.)]$/.test(text))
  )
}

/** Running text is nearly always drawn in reading order, so lines that were drawn far apart seldom make one entry. */
function orderOf(entries: Entry[]): number {
  const steps = entries.flatMap(({ row, lines }) => (row ? [] : neighbours(lines)))
  const jumps = share(
    steps,
    ([{ line: above }, { line }]) =>
      Math.abs((line.words[0].drawn ?? 0) - (above.words.at(-1)?.drawn ?? 0)) > 3 && line.baseline > above.baseline,
  )
  return 1 - OUT_OF_ORDER * jumps
}
