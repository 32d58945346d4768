import { lookOf } from '../lines.ts'
import { type Passage, slice, tidy } from '../passage.ts'
import { best, median, type Run, share, tally } from '../statistics.ts'
import { withoutOutsiders } from './conformity.ts'
import { type Entry, isSentence, noteOf } from './entry.ts'
import { type FlowLine, passageOfLines } from './flow.ts'
import { findParagraphs } from './paragraphs.ts'
import { CHANGES, findSplits, SEPARATORS, type Split } from './splits.ts'
import { LABELS } from './stack-entry.ts'

const SEPARATED = {
  /** A kind with less evidence than this counts only where nearly every line has it, once. */
  plainKind: 0.6,
  nearlyEvery: 0.7,
  /** A sign a little less common than a change of type is still the better guide to where the term ends. */
  signBonus: 1.15,
}

const evidenceOf = (kind: string) => SEPARATORS[kind]?.evidence ?? CHANGES[kind] ?? 0

/** "Example: …" has a colon, but belongs to the entry above. Alone, with a short word after it, it is an entry. */
const isAside = ({ passage: { text } }: FlowLine) =>
  (LABELS.example.test(text) || LABELS.remark.test(text)) && text.split(' ').length > 3

/** Reads paragraphs that each hold a term and its meaning, parted by a sign or by a change of type or script. */
export function readSeparated(lines: FlowLine[]): Entry[] {
  const splits = new Map(lines.map((line) => [line, isAside(line) ? [] : findSplits(line.passage)]))
  const kinds = usualKinds([...splits.values()], lines)
  const choose = (found: Split[] = []) => {
    const kind = kinds.find((usual) => found.some((split) => split.kind === usual))
    const own = found.filter((split) => split.kind === kind)
    const chosen = own.find((split) => split.marked) ?? own[0]
    // "Term: a meaning - with a dash", in a list that mostly uses dashes.
    const earlier = found.find(
      (split) => split.marked && evidenceOf(split.kind) >= 0.9 && split.to <= (chosen?.from ?? 0),
    )
    const endsLead = found.some((split) => split.kind === 'type' && split.from === earlier?.from)
    return earlier && endsLead ? earlier : chosen
  }

  const entries: Entry[] = []
  const paragraphs = findParagraphs(lines, (line) => choose(splits.get(line)) !== undefined)
  for (let index = 0; index < paragraphs.length; index++) {
    const own = paragraphs[index] ?? []
    const passage = passageOfLines(own)
    const split = choose(own[0] && (own.length === 1 || isAside(own[0])) ? splits.get(own[0]) : findSplits(passage))
    if (!split || split.to >= passage.text.length) continue
    const entry = entryOf(own, passage, split)
    if (entry) entries.push({ ...entry, evidence: evidenceOf(split.kind) * (split.kind === kinds[0] ? 1 : 0.8) })
  }
  return withExamples(withoutOutsiders(entries), paragraphs)
}

/** The kinds of split that this text uses, in the order in which to try them. */
function usualKinds(splits: Split[][], lines: FlowLine[]): string[] {
  const counts = tally(
    splits.flatMap((found) => [...new Set(found.map((split) => split.kind))]),
    (kind) => kind,
  )
  const isShort = median(lines.map((line) => line.passage.text.length)) < 50
  const isUsable = (kind: string) =>
    evidenceOf(kind) >= SEPARATED.plainKind ||
    (isShort && (counts.get(kind) ?? 0) >= Math.max(4, SEPARATED.nearlyEvery * lines.length))
  const weightOf = (kind: string) =>
    (counts.get(kind) ?? 0) * evidenceOf(kind) * (SEPARATORS[kind] ? SEPARATED.signBonus : 1)
  const main = best([...counts.keys()].filter(isUsable), weightOf)
  if (!main) return []
  const others = ['dash', 'sign', 'leader']
  if (main === 'dash') others.push('hyphen', 'gap')
  if (main === 'bareHyphen') return ['dash', 'hyphen', main, 'sign']
  // A change of type mends a missing sign only in a list whose terms have a type of their own.
  const usesMain = splits.filter((found) => found.some((split) => split.kind === main))
  for (const change of ['type', 'script']) {
    if (share(usesMain, (found) => found.some((split) => split.kind === change)) > 0.8) others.push('colon', change)
  }
  const colonsAlone = splits.filter(
    (found) => found.some(({ kind }) => kind === 'colon') && !found.some(({ kind }) => kind === main),
  )
  if (colonsAlone.length >= Math.max(3, 0.15 * usesMain.length)) others.push('colon')
  return [main, ...others]
}

function entryOf(lines: FlowLine[], passage: Passage, split: Split): Omit<Entry, 'evidence'> | undefined {
  const [first, second] = [
    slice(passage, 0, split.from),
    slice(passage, split.to, split.kind === 'bracket' ? -1 : undefined),
  ]
  if (![first, second].every(({ text }) => /[\p{L}\p{N}]/u.test(text))) return undefined
  // A word in italics changes the type too, but then the sentence goes on as it began.
  const resumes = [lookOf(second.sources), second.sources.at(-1)?.look].every((look) => look === lookOf(first.sources))
  if (split.kind === 'type' && resumes) return undefined
  const boldness = ({ sources }: Passage) => share(sources, (word) => word.bold)
  const isReversed =
    boldness(first) < 0.1 &&
    boldness(second) > 0.9 &&
    first.text.length > 1.5 * second.text.length &&
    first.text.split(' ').length > 3
  const [term, meaning] = isReversed ? [second, first] : [first, second]
  return { note: noteOf(term.text.replace(/\s*[:：]$/, ''), meaning.text.replace(/^[-–—:=]\s+/, '')), lines }
}

/** A sentence that follows an entry closely, with no term of its own, is its example. */
function withExamples(entries: Entry[], paragraphs: Run<FlowLine>[]): Entry[] {
  const opening = new Map(paragraphs.map((paragraph) => [paragraph[0].at, paragraph]))
  const taken = new Set(entries.map(({ lines }) => lines[0]))
  return entries.map((entry) => {
    const next = opening.get((entry.lines.at(-1)?.at ?? 0) + 1)
    if (!next || taken.has(next[0]) || next[0].spaced || next[0].passage.sources[0]?.bold) return entry
    const example = tidy(passageOfLines(next).text).replace(LABELS.example, '')
    return isSentence(example)
      ? { ...entry, note: { ...entry.note, example }, lines: [...entry.lines, ...next] }
      : entry
  })
}
