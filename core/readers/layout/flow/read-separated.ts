import { type Run, share, tally } from '../../../../lib/statistics.ts'
import { stem } from '../../columns/content-roles.ts'
import { lookOf } from '../lines.ts'
import { type Passage, slice, tidy } from '../passage.ts'
import { type ChosenSplit, splitChooser } from './choose-split.ts'
import { withoutOutsiders } from './conformity.ts'
import { type Entry, isSentence, noteOf } from './entry.ts'
import { type FlowLine, passageOfLines, tailLook } from './flow.ts'
import { grammarClosing, grammarOpening } from './grammar.ts'
import { ANY_LABEL, labelled, labelOf, ownLabel, withoutLabel } from './labels.ts'
import { findParagraphs } from './paragraphs.ts'
import { findSplits, type Split } from './splits.ts'

const FEWEST_LABELS = 4

/** Reads paragraphs that each hold a term and its meaning, parted by a sign or by a change of type or script. */
export function readSeparated(lines: FlowLine[]): Entry[] {
  const asides = findAsides(lines)
  const splitsOf = splitsPastLabels(lines)
  const splits = new Map(lines.map((line) => [line, asides.has(line) || line.divides ? [] : splitsOf(line.passage)]))
  const choose = splitChooser(splits)
  const paragraphs = findParagraphs(lines, (line) => choose(splits.get(line) ?? []) !== undefined)
  const entries = paragraphs.flatMap((own) => {
    const passage = passageOfLines(own)
    const split = choose(own.length === 1 || asides.has(own[0]) ? (splits.get(own[0]) ?? []) : splitsOf(passage))
    return (split && entryOf(own, passage, split)) ?? []
  })
  return withSequels(withoutOutsiders(entries), paragraphs)
}

/** The colon of a label such as "Q7:", which opens line after line, parts nothing. */
function splitsPastLabels(lines: FlowLine[]): (passage: Passage) => Split[] {
  const counts = tally(lines, ({ passage }) => ownLabel(passage.text))
  return (passage) => {
    const [opening = '', label = ''] = ANY_LABEL.exec(passage.text) ?? []
    const isLabel =
      (counts.get(label) ?? 0) >= FEWEST_LABELS && (label.length <= 2 || labelled(opening).label === 'question')
    return findSplits(passage).filter(({ from }) => !isLabel || from > opening.length)
  }
}

/** "Example: …" belongs to the entry above it, unless it comes only once, as an entry of its own would. */
function findAsides(lines: FlowLine[]): Set<FlowLine> {
  const asides = lines.filter((line) => ['example', 'remark'].includes(labelOf(line) ?? ''))
  const nameOf = ({ passage }: FlowLine) => passage.text.split(/[:：.]/)[0]
  const counts = tally(asides, nameOf)
  return new Set(asides.filter((line) => (counts.get(nameOf(line)) ?? 0) > 1))
}

function entryOf(lines: FlowLine[], passage: Passage, { kind, from, to, evidence }: ChosenSplit): Entry | undefined {
  const [first, second] = [
    slice(passage, 0, from),
    slice(passage, to, kind === 'bracket' && passage.text.endsWith(')') ? -1 : undefined),
  ]
  if (![first, second].every(({ text }) => /[\p{L}\p{N}]/u.test(text))) return undefined
  // A word in italics changes the type too, but then the sentence goes on as it began.
  const resumes = [lookOf(second.sources), second.sources.at(-1)?.look].every((look) => look === first.sources[0]?.look)
  if (kind === 'type' && resumes) return undefined

  const [term, meaning] = endsWithTerm(first, second) ? [second, first] : [first, second]
  const [closing, opening] = [
    grammarClosing(term),
    kind === 'grammar' ? meaning.text.replace(/ .*/s, '') : grammarOpening(meaning),
  ]
  const note = noteOf(
    term.text.slice(0, term.text.length - closing.length).replace(/\s*[:：]$/, ''),
    meaning.text.slice(opening.length).replace(/^[-–—:=•]\s+/, ''),
  )
  const partOfSpeech = (closing || opening).replace(/[()]/g, '').trim()
  return { note: partOfSpeech ? { ...note, partOfSpeech } : note, lines, evidence }
}

/** A long plain definition may come before its short bold term. */
function endsWithTerm(first: Passage, second: Passage): boolean {
  const boldness = ({ sources }: Passage) => share(sources, (word) => word.bold)
  const isDefinition = first.text.length > 1.5 * second.text.length && first.text.split(' ').length > 3
  return isDefinition && boldness(first) < 0.1 && boldness(second) > 0.9
}

/** A sentence that follows an entry closely, with no term of its own, is its example or the rest of its meaning. */
function withSequels(entries: Entry[], paragraphs: Run<FlowLine>[]): Entry[] {
  const opening = new Map(paragraphs.map((paragraph) => [paragraph[0].at, paragraph]))
  const taken = new Set(entries.map(({ lines }) => lines[0]))
  return entries.map((entry) => {
    const { note, lines } = entry
    const end = lines.at(-1)
    const next = opening.get((end?.at ?? 0) + 1)
    if (!end || !next || taken.has(next[0]) || next[0].spaced || next[0].passage.sources[0]?.bold) return entry
    const text = tidy(passageOfLines(next).text)
    const example = withoutLabel(text, 'example')
    if (!isSentence(example)) return entry
    const isSetApart = labelOf(next[0]) || next[0].marked || !next[0].step || next[0].look !== tailLook(end)
    const readsOn = !isSetApart && isSentence(note.back) && !text.toLowerCase().includes(stem(note.front))
    const sequel = readsOn ? { back: `${note.back} ${text}` } : { example }
    return { ...entry, note: { ...note, ...sequel }, lines: [...lines, ...next] }
  })
}
