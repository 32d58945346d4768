import { median, ranked, share, tally } from '../../../../lib/statistics.ts'
import type { NoteContent } from '../../../decks/note-content.ts'
import type { Entry } from './entry.ts'
import { withExampleEntriesRaised, withExamplesApart, withReadingsApart } from './inner-fields.ts'
import { ANY_LABEL, ownLabel } from './labels.ts'

/** What nearly every entry has is the list's habit, and no part of the card. */
const HABIT = { share: 0.75, fewestEntries: 4 }

const PAGE_REFERENCE = /\s+\(?(?:(?:pp?|S|с|стр)\.\s?)?\d{1,3}[a-zA-D]?(?:(?:[,;]\s?|[/.–-])\d{1,3}[a-zA-D]?)*\)?$/u
const QUOTED = /^(?:"|\*\*|【)(.+?)(?:"|\*\*|】),?$/
const STOP_AFTER_TERM = /(?<=[^.])[.,]$/
/** "Definition 2.1 (Group). A set with…" */
const NAMED = { label: /^\p{L}+\.? ?[\d.]*\d\.?$/u, term: /^[([]([^()[\]]+)[)\]]\s?[.:]?\s+(?=\S)/ }

type Trim = (entries: Entry[]) => Entry[]

export function withoutTrimmings(entries: Entry[]): Entry[] {
  const trims: Trim[] = [
    withoutClosingLine,
    withOwnTerms,
    withoutLabels('front'),
    withoutLabels('back'),
    withoutQuotes,
    withoutStops,
    withoutReferences,
    withReadingsApart,
    withExamplesApart,
    withExampleEntriesRaised,
  ]
  return trims.reduce((rest, trim) => trim(rest), entries)
}

function edited(entries: Entry[], edit: (note: NoteContent) => Partial<NoteContent> | undefined): Entry[] {
  return entries.map((entry) => ({ ...entry, note: { ...entry.note, ...edit(entry.note) } }))
}

/** The value that nearly all entries have, if there is one. */
function habitOf<T>(entries: Entry[], valueIn: (entry: Entry) => T): T | undefined {
  const [usual] = ranked(tally(entries, valueIn))
  const isHabit =
    entries.length >= HABIT.fewestEntries && share(entries, (entry) => valueIn(entry) === usual) >= HABIT.share
  return isHabit ? usual : undefined
}

function withoutClosingLine(entries: Entry[]): Entry[] {
  const closing = habitOf(entries, ({ lines }) => lines.slice(2).at(-1)?.passage.text)
  return entries.map((entry) => {
    const { note, lines } = entry
    if (!closing || !note.back.endsWith(` ${closing}`)) return entry
    return { ...entry, note: { ...note, back: note.back.slice(0, -closing.length - 1) }, lines: lines.slice(0, -1) }
  })
}

function withOwnTerms(entries: Entry[]): Entry[] {
  return edited(entries, ({ front, back }) => {
    const [opening, term] = (NAMED.label.test(front) && NAMED.term.exec(back)) || []
    return opening && term ? { front: term, back: back.slice(opening.length) } : undefined
  })
}

function withoutLabels(side: 'front' | 'back'): Trim {
  return (entries) => {
    const label = habitOf(entries, ({ note }) => ownLabel(note[side]))
    if (!label) return entries
    return edited(entries, (note) =>
      ownLabel(note[side]) === label ? { [side]: note[side].replace(ANY_LABEL, '') } : {},
    )
  }
}

/** Text that was printed from CSV, JSON or Markdown keeps its marks, and a Chinese dictionary brackets its terms. */
function withoutQuotes(entries: Entry[]): Entry[] {
  if (!habitOf(entries, ({ note }) => QUOTED.test(note.front) && (note.front[0] !== '"' || QUOTED.test(note.back))))
    return entries
  return edited(entries, ({ front, back }) => ({
    front: front.replace(QUOTED, '$1'),
    back: back.replace(QUOTED, '$1'),
  }))
}

/** A run-in heading ends in a full stop. */
function withoutStops(entries: Entry[]): Entry[] {
  const areTerms = median(entries.map(({ note }) => note.front.split(' ').length)) < 4
  if (!areTerms || share(entries, ({ note }) => STOP_AFTER_TERM.test(note.front)) < HABIT.share) return entries
  return edited(entries, ({ front }) => ({ front: front.replace(STOP_AFTER_TERM, '') }))
}

function withoutReferences(entries: Entry[]): Entry[] {
  if (!habitOf(entries, ({ note }) => PAGE_REFERENCE.test(note.back))) return entries
  return edited(entries, ({ back, remark }) => {
    const reference = PAGE_REFERENCE.exec(back)
    if (!reference) return undefined
    return { back: back.slice(0, reference.index), remark: [remark, reference[0].trim()].filter(Boolean).join('\n') }
  })
}
