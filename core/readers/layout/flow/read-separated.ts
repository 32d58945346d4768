import { type Run, runsOf, share, tally } from '../../../../lib/statistics.ts'
import type { Entry } from '../entry.ts'
import { lookOf } from '../lines.ts'
import { type Passage, slice } from '../passage.ts'
import { illustrates, isDeeper, opensWithGrammar, partsOf, textOf, withParts } from './body.ts'
import { type ChosenSplit, splitChooser } from './choose-split.ts'
import { withoutPreamble } from './conformity.ts'
import type { StartFinder } from './entry-starts.ts'
import { type FlowLine, passageOfLines, tailLook } from './flow.ts'
import { ANY_LABEL, labelled, labelOf, ownLabel, withoutLabel } from './labels.ts'
import { grammarClosing, grammarOpening, isSentence, noteOf } from './note.ts'
import { findParagraphs } from './paragraphs.ts'
import { groupsFrom } from './read-stacked.ts'
import { findSplits, SEPARATORS, type Split } from './splits.ts'

const FEWEST_LABELS = 4
const SURE_SIGNS = ['dash', 'colon', 'sign', 'gap']
const LONGEST_TERM = 40
/** Of the lines that a start marks, the share that must have a split. */
const SPLIT_STARTS = 0.6

/**
 * Reads entries that each open with a term and its meaning, parted by a sign or by a change of type or script. They
 * begin where `start` says, and otherwise at each paragraph that has such a split.
 */
export function readSeparated(lines: FlowLine[], kind: string, start?: StartFinder): Entry[] {
  const splitsOf = splitsPastLabels(lines)
  const starts = start?.find(lines)
  const mayOpen = (line: FlowLine) => !isAside(line) && !line.divides && starts?.has(line) !== false
  const splits = new Map(lines.map((line) => [line, mayOpen(line) ? splitsOf(line.passage) : []]))
  const choose = splitChooser(kind, splits)
  const hasSplit = (line: FlowLine) => choose(splits.get(line) ?? []) !== undefined
  const read = (own: Run<FlowLine>) => {
    const passage = passageOfLines(own)
    const split = mayOpen(own[0]) ? choose(splitsOf(passage), passage.text) : undefined
    return split && entryOf(own, passage, split)
  }

  if (!starts) return withoutPreamble(inParagraphs(findParagraphs(lines, hasSplit), read))
  const opening = [...starts].filter(mayOpen)
  if (opening.length === lines.length || share(opening, hasSplit) < SPLIT_STARTS) return []
  const endsInTerm = (line: FlowLine, above?: FlowLine) =>
    above &&
    mayOpen(above) &&
    !hasSplit(above) &&
    line.mayContinue &&
    !line.spaced &&
    !line.marked &&
    tailLook(above) === above.passage.sources[0]?.look
  // What reads as an entry itself is no note on the one above.
  const isEntry = (line: FlowLine) =>
    !labelOf(line) &&
    !isAside(line) &&
    splitsOf(line.passage).some(
      (split) =>
        split.from < LONGEST_TERM &&
        (split.kind === kind ? kind in SEPARATORS : split.marked && !line.marked && SURE_SIGNS.includes(split.kind)),
    )
  const groups = groupsFrom(lines, (line, above) => mayOpen(line) && !endsInTerm(line, above))
  return withoutPreamble(
    groups.flatMap(
      (group) =>
        inGroup(
          group.filter((line) => !line.divides),
          read,
          isEntry,
        ) ?? [],
    ),
  )
}

/** "Example: …" belongs to the entry above it, unless it comes only once, as an entry of its own would. */
function isAside(line: FlowLine): boolean {
  return (
    (line.isField && labelOf(line) !== 'question' && !/^.\W/.test(line.passage.text)) ||
    opensWithGrammar(line) ||
    /^e(?:x|\.?g)\./i.test(line.passage.text)
  )
}

type Read = (lines: Run<FlowLine>) => Entry | undefined

/** A sentence that follows an entry closely, with no term of its own, is its example or the rest of its meaning. */
function inParagraphs(paragraphs: Run<FlowLine>[], read: Read): Entry[] {
  const entries = paragraphs.map(read)
  return entries.flatMap((entry, at) => {
    if (!entry) return []
    const parts: Run<FlowLine>[] = []
    for (
      let next = paragraphs[at + 1];
      next && !entries[at + 1 + parts.length];
      next = paragraphs[at + 1 + parts.length]
    ) {
      const [first] = next
      const isSequel =
        parts.length === 0 &&
        !first.spaced &&
        !first.passage.sources[0]?.bold &&
        isSentence(withoutLabel(textOf(next), 'example'))
      if (first.at !== ((parts.at(-1) ?? entry.lines).at(-1)?.at ?? 0) + 1 || !(isSequel || isAside(first))) break
      parts.push(next)
    }
    return withParts(entry, parts, (part, text) => readsOn(entry, part, text) && !part[0].marked)
  })
}

/** An entry's first paragraph holds its sides. Lines set further in, after a short one, are notes on it. */
function inGroup(lines: FlowLine[], read: Read, isEntry: (line: FlowLine) => boolean): Entry | undefined {
  const isUnfinished = ({ passage }: FlowLine) => /[:=–—,-]$/.test(passage.text)
  const [head, ...parts] = partsOf(lines).flatMap((part) =>
    runsOf(
      part,
      (line, above) =>
        !line.mayContinue &&
        !isUnfinished(above) &&
        !opensWithGrammar(line) &&
        (isEntry(line) || (above === lines[0] && isDeeper(line, above))),
    ),
  )
  if (!head) return undefined
  const entry = read(head) ?? (parts[0] && read([...head, ...(parts.shift() ?? [])]))
  const end = parts.findIndex(([first]) => isEntry(first) && !entry?.note.back.endsWith(':'))
  return (
    entry &&
    withParts(
      entry,
      parts.slice(0, end < 0 ? undefined : end),
      (part, text) => entry.note.back.endsWith(':') || (readsOn(entry, part, text) && !part[0].spaced),
    )
  )
}

function readsOn({ note, lines }: Entry, [first]: Run<FlowLine>, text: string): boolean {
  const end = lines.at(-1)
  const isAlike = end && first.step && first.look === tailLook(end) && !labelOf(first) && !first.isField
  return Boolean(isAlike) && isSentence(note.back) && !illustrates(text, note.front)
}

/** Several readings cut the same lines. */
const knownSplits = new WeakMap<Passage, Split[]>()

export function splitsIn(passage: Passage): Split[] {
  const splits = knownSplits.get(passage) ?? findSplits(passage)
  knownSplits.set(passage, splits)
  return splits
}

/** The colon of a label such as "Q7:", which opens line after line, parts nothing. */
function splitsPastLabels(lines: FlowLine[]): (passage: Passage) => Split[] {
  const counts = tally(lines, ({ passage }) => ownLabel(passage.text))
  return (passage) => {
    const [opening = '', label = ''] = ANY_LABEL.exec(passage.text) ?? []
    const isLabel =
      (counts.get(label) ?? 0) >= FEWEST_LABELS && (label.length <= 2 || labelled(opening).label === 'question')
    return splitsIn(passage).filter(({ from }) => !isLabel || from > opening.length)
  }
}

function entryOf(lines: FlowLine[], passage: Passage, { kind, from, to, evidence }: ChosenSplit): Entry | undefined {
  const [first, second] = [
    slice(passage, 0, from),
    slice(passage, to, kind === 'bracket' && /[)）]$/.test(passage.text) ? -1 : undefined),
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
  return {
    note: partOfSpeech ? { ...note, partOfSpeech } : note,
    lines,
    sides: [term.sources, meaning.sources],
    evidence,
  }
}

/** A long plain definition may come before its short bold term. */
function endsWithTerm(first: Passage, second: Passage): boolean {
  const boldness = ({ sources }: Passage) => share(sources, (word) => word.bold)
  const isDefinition = first.text.length > 1.5 * second.text.length && first.text.split(' ').length > 3
  return isDefinition && boldness(first) < 0.1 && boldness(second) > 0.9
}
