import { last, type Run, runsOf } from '../../../../lib/statistics.ts'
import { isPartOfSpeech, stem } from '../../columns/content-roles.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import type { Entry } from '../entry.ts'
import { tidy } from '../passage.ts'
import { type FlowLine, leadLook, passageOfLines, tailLook } from './flow.ts'
import { labelled, labelOf } from './labels.ts'
import { isSentence } from './note.ts'

/** In characters, and in ems. */
const BODY = { longestHeading: 70, largerType: 1.08, smallerType: 0.88, deeper: 0.7, moreSpace: 0.2 }

export const textOf = (lines: FlowLine[]): string => tidy(passageOfLines(lines).text)

/** Cuts an entry's lines at each label, change of type and wider space. */
export function partsOf(lines: FlowLine[], usualStep = 0): Run<FlowLine>[] {
  return runsOf(lines, (line, above) => {
    const label = labelOf(line)
    if (line.isField && labelled(above.passage.text).rest !== '') return true
    // A wrapped line may begin with a dash, and so may each of several meanings.
    if (label && (label !== 'answer' || /^\p{L}{2}|^\p{Lo}/u.test(line.passage.text))) return true
    if (labelled(above.passage.text).rest === '') return false
    const endsPage = line.step === undefined && isSentence(above.passage.text) && /^\p{Lu}/u.test(line.passage.text)
    if (endsPage && !line.marked) return true
    const isRetyped = line.look !== above.look && leadLook(line) !== tailLook(above)
    const standsApart = line.spaced && (line.step ?? 0) > usualStep + BODY.moreSpace
    if (line.mayContinue && !standsApart)
      return isRetyped && /^\P{Ll}/u.test(line.passage.text) && tailLook(line) === line.look
    return isRetyped || (!line.marked && (standsApart || label === 'answer'))
  })
}

/** What to do with an unlabelled part under a meaning: `joins` makes it more of the meaning. */
type Joins = (part: Run<FlowLine>, text: string) => boolean

/** Sorts the parts that follow an entry's meaning into more of that, its example and its remarks, up to a heading. */
export function withParts(entry: Entry, parts: Run<FlowLine>[], joins: Joins): Entry {
  const note = { ...entry.note }
  const [lines, back] = [[...entry.lines], [...entry.sides[1]]]
  let field: 'back' | 'example' | 'remark' = 'back'
  for (const [at, part] of parts.entries()) {
    const text = textOf(part)
    const { label, rest } = labelled(text)
    if (!label && isHeading(part, text, entry, at === parts.length - 1)) break
    lines.push(...part)
    if (label === 'transcription' || label === 'partOfSpeech') note[label] = rest
    else if (
      field === 'back' &&
      label !== 'question' &&
      !isFootnote(part, entry) &&
      (isFurtherSense(part[0], entry) || joins(part, text))
    ) {
      note.back = `${note.back} ${part[0].number && note.back.startsWith('1. ') ? `${part[0].number}. ` : ''}${text}`
      back.push(...passageOfLines(part).sources)
    } else {
      const isExample = label === 'example' || (!label && isSentence(text) && !part[0].passage.sources[0]?.bold)
      field = isExample && !note.example ? 'example' : 'remark'
      note[field] = [note[field], field === 'example' ? rest : text].filter(Boolean).join('\n')
    }
  }
  return { ...entry, note, lines, sides: [entry.sides[0], back] }
}

function isFootnote([{ line, passage }]: Run<FlowLine>, { sides: [, [first]] }: Entry): boolean {
  return (
    line.size < BODY.smallerType * (first?.size ?? 0) && !/mono|courier|consol/i.test(passage.sources[0]?.face ?? '')
  )
}

const SENSE = /^(\p{L}{1,6})\s?[.．]\s?(?:[/&]|\S)/u

/** "vt. to order" opens no entry. */
export function opensWithGrammar({ passage: { text }, marked }: FlowLine): boolean {
  const [, name = ''] = SENSE.exec(text) ?? []
  return !marked && name === name.toLowerCase() && isPartOfSpeech(name)
}

/** A dictionary gives each part of speech a line. */
function isFurtherSense(line: FlowLine, { note }: Entry): boolean {
  return opensWithGrammar(line) || (SENSE.test(line.passage.text) && SENSE.test(note.back) && !labelOf(line))
}

/** An answer may have bold headings of its own, but does not end in one. */
function isHeading(part: Run<FlowLine>, text: string, { lines: [first] }: Entry, isLast: boolean): boolean {
  const [{ line, marked, spaced }] = part
  if (text.length > BODY.longestHeading || /[.;,]$/.test(text) || (marked && !part[0].number)) return false
  const isBold = [part[0], last(part)].every((own) => own.line.words.every((word) => word.bold))
  const isLarger = line.size > BODY.largerType * (first?.line.size ?? 0)
  return (
    isLarger ||
    isNumberedSection(text) ||
    (isLast && (isBold || (spaced && part.length === 1 && text.split(' ').length < 4)))
  )
}

/** A sentence that uses the term. */
export function illustrates(text: string, term: string): boolean {
  return isSentence(text) && !isSentence(term) && /^\P{Ll}/u.test(text) && text.toLowerCase().includes(stem(term))
}

export function isDeeper(line: FlowLine, above: FlowLine): boolean {
  return line.step !== undefined && line.indent > above.indent + BODY.deeper
}
