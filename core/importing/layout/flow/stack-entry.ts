import { isPartOfSpeech } from '../../columns/content-roles.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import { tidy } from '../passage.ts'
import { runsOf, sum } from '../statistics.ts'
import { type Entry, isSentence, noteOf } from './entry.ts'
import { type FlowLine, leadLook, passageOfLines, tailLook } from './flow.ts'

/** A term, and the lines under it up to the next term. */
export interface Stack {
  term: FlowLine[]
  below: FlowLine[]
}

export const LABELS = {
  question: /^(?:Q|Question|Frage|Pregunta|Вопрос|Term|Word|Front)\s?\d*\s?[:.)]\s*/i,
  answer:
    /^(?:A|Ans|Answer|Antwort|Respuesta|Réponse|Ответ|Def|Definition|Meaning|Translation|Back)\s?\d*\s?[:)]\s*|^(?:A|Ans)\.\s|^[-–—=→]\s+/i,
  example: /^(?:Examples?|Ex|E\.g|Sentence|Usage|Beispiel|Bsp|z\. ?B|Ejemplo|Exemple|Пример)\.?\s?[:.]\s*/i,
  remark: /^(?:Synonyms?|Antonyms?|Syn|Ant|Note|See also|Source|Origin|Mnemonic|Explanation)\.?\s?:/i,
}

/** More short lines than this under a term are a section under its heading. A bullet counts half. */
const MOST_UNWRAPPED_LINES = 4
const PRONUNCIATION = /^(?:\/[^/]+\/|\[[^\]]+\])$/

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
  const meaning = parts.find(([first]) => LABELS.answer.test(first.passage.text)) ?? parts[0] ?? []
  const isSection = sum(meaning.map((line) => (line.marked ? 0.5 : Number(!line.mayContinue)))) > MOST_UNWRAPPED_LINES
  if (isSection || isNumberedSection(textOf(term))) return undefined

  const front = textOf(term)
    .replace(LABELS.question, '')
    .replace(/\s*[:：–—-]$/, '')
  const note = noteOf(front, textOf(meaning).replace(LABELS.answer, ''))
  if (!note.front || !note.back) return undefined
  for (const { passage } of grammar)
    note[PRONUNCIATION.test(passage.text) ? 'transcription' : 'partOfSpeech'] = passage.text

  const lines = [...term, ...grammar, ...meaning]
  for (const part of parts.filter((other) => other !== meaning)) {
    const text = textOf(part)
    if (LABELS.remark.test(text)) note.remark = [note.remark, text].filter(Boolean).join('\n')
    else if (!note.example && (LABELS.example.test(text) || (isSentence(text) && !part[0].passage.sources[0]?.bold))) {
      note.example = text.replace(LABELS.example, '')
    } else break
    lines.push(...part)
  }
  return { note, lines, evidence }
}

function opensPart(line: FlowLine, above: FlowLine, stepUnderTerm: number): boolean {
  const { text } = line.passage
  if (LABELS.example.test(text) || LABELS.remark.test(text)) return true
  if (line.mayContinue) return line.look !== above.look && leadLook(line) !== tailLook(above)
  const standsApart = line.spaced && (line.step ?? 0) > stepUnderTerm + 0.2
  return line.look !== above.look || (!line.marked && (standsApart || LABELS.answer.test(text)))
}
