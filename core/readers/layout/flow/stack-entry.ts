import { runsOf, sum } from '../../../../lib/statistics.ts'
import { isPartOfSpeech } from '../../columns/content-roles.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import { tidy } from '../passage.ts'
import { type Entry, isSentence, noteOf } from './entry.ts'
import { type FlowLine, leadLook, passageOfLines, tailLook } from './flow.ts'
import { grammarClosing } from './grammar.ts'
import { type Label, labelled, labelOf, withoutLabel } from './labels.ts'

/** A term, and the lines under it up to the next term. */
export interface Stack {
  term: FlowLine[]
  below: FlowLine[]
}

/** More short lines than this under a term are a section under its heading. A bullet counts half. */
const MOST_UNWRAPPED_LINES = 4
const LONE_SENSE = /^1[.)]\s(?!.*\s2[.)]\s)/
export const PRONUNCIATION = /^(?:\/[^/]+\/|\[[^\]]+\])$/

const textOf = (lines: FlowLine[]) => tidy(passageOfLines(lines).text)
const isGrammar = ({ passage: { text } }: FlowLine) => PRONUNCIATION.test(text) || isPartOfSpeech(text)

/** Sorts what stands under a term into its grammar, its meaning, and what follows that. */
export function entryOfStack({ term, below }: Stack, evidence: number): Entry | undefined {
  const grammar = below.slice(
    0,
    Math.max(
      0,
      below.findIndex((line) => !isGrammar(line)),
    ),
  )
  const body = below.slice(grammar.length)
  const parts = runsOf(body, (line, above) => opensPart(line, above, body[0]?.step ?? 0))
  const partWith = (label?: Label) => parts.find(([first]) => labelOf(first) === label)
  const meaning = partWith('answer') ?? partWith('language') ?? partWith() ?? partWith('question') ?? []
  const isSection = sum(meaning.map((line) => (line.marked ? 0.5 : Number(!line.mayContinue)))) > MOST_UNWRAPPED_LINES
  if (isSection || isNumberedSection(textOf(term))) return undefined

  const head = passageOfLines(term)
  const closing = grammarClosing(head)
  const front = withoutLabel(tidy(head.text.slice(0, head.text.length - closing.length)), 'question', 'language')
  const back = withoutLabel(textOf(meaning), 'answer', 'language')
  const note = noteOf(front.replace(/(?<![,\s])\s*[:：–—-]$/, ''), back.replace(LONE_SENSE, ''))
  if (closing) note.partOfSpeech = closing
  if (!note.front || !note.back) return undefined
  for (const { passage } of grammar)
    note[PRONUNCIATION.test(passage.text) ? 'transcription' : 'partOfSpeech'] = passage.text

  const lines = [...term, ...grammar, ...meaning]
  for (const part of parts.filter((other) => other !== meaning)) {
    const text = textOf(part)
    const { label, rest } = labelled(text)
    if (label === 'transcription' || label === 'partOfSpeech') note[label] = rest
    else if (
      !note.example &&
      (label === 'example' || (!label && isSentence(text) && !part[0].passage.sources[0]?.bold))
    ) {
      note.example = rest
    } else if (label && label !== 'question') note.remark = [note.remark, text].filter(Boolean).join('\n')
    else break
    lines.push(...part)
  }
  return { note, lines, evidence }
}

function opensPart(line: FlowLine, above: FlowLine, stepUnderTerm: number): boolean {
  const label = labelOf(line)
  // A wrapped line may begin with a dash, and so may each of several meanings.
  if (label && (label !== 'answer' || /^\p{L}{2}/u.test(line.passage.text))) return true
  if (labelled(above.passage.text).rest === '') return false
  if (line.mayContinue) return line.look !== above.look && leadLook(line) !== tailLook(above)
  const standsApart = line.spaced && (line.step ?? 0) > stepUnderTerm + 0.2
  return line.look !== above.look || (!line.marked && (standsApart || label === 'answer'))
}
