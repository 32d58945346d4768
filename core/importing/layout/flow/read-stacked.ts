import { lookOf } from '../lines.ts'
import { tidy } from '../passage.ts'
import { overlap, profileOf, scriptOf } from '../profile.ts'
import { last, type Run, ranked, runsOf, share, tally } from '../statistics.ts'
import { type Entry, type FlowReader, noteOf } from './entry.ts'
import { type FlowLine, passageOfLines } from './flow.ts'

const LABELS = {
  question: /^(?:Q|Question|Frage|Pregunta|Вопрос|Term|Word|Front)\s?\d*\s?[:.)]\s*/i,
  answer:
    /^(?:A|Ans|Answer|Antwort|Respuesta|Réponse|Ответ|Definition|Meaning|Translation|Back)\s?\d*\s?[:)]\s*|^(?:A|Ans)\.\s|^[-–—=→]\s+/i,
  example: /^(?:Examples?|Ex|E\.g|Sentence|Beispiel|Bsp|z\. ?B|Ejemplo|Exemple|Пример)\.?\s?[:.]\s*/i,
  remark: /^(?:Synonyms?|Antonyms?|Syn|Ant|Note|See also|Source)\.?\s?:/i,
}
const GRAMMAR_LINE = /^(?:\/[^/]+\/|\[[^\]]+\])$/

/** What may tell a term from the lines under it, with how much each sign proves. */
type TermRule = [isTerm: (line: FlowLine, index: number, lines: FlowLine[]) => boolean, evidence: number]

/** Readings in which each term stands on a line above its meaning: one for each sign that might mark the terms. */
export function stackedReaders(lines: FlowLine[]): FlowReader[] {
  const openingLook = ({ passage }: FlowLine) => passage.sources[0]?.look
  const looks = ranked(tally(lines, openingLook)).slice(0, 4)
  const scripts = ranked(tally(lines, (line) => scriptOf(line.passage.text))).slice(0, 2)
  const rules: TermRule[] = [
    [(line) => LABELS.question.test(line.passage.text), 1.1],
    [asksQuestion, 0.9],
    [(line) => line.marked && /^\d/.test(line.line.words[0].text), 0.85],
    ...looks.map((look): TermRule => [(line) => openingLook(line) === look, 0.9]),
    ...scripts.map((script): TermRule => [(line) => scriptOf(line.passage.text) === script, 0.75]),
    [(line, index) => line.indent < 0.4 && (lines[index + 1]?.indent ?? 0) > 0.7, 0.7],
    [(line, index) => line.spaced || (line.step === undefined && !lines[index + 1]?.spaced), 0.6],
  ]
  return [
    ...rules.map(
      (rule): FlowReader =>
        (own) =>
          readStacked(own, rule),
    ),
    readAlternating,
  ]
}

function asksQuestion(line: FlowLine, index: number, lines: FlowLine[]): boolean {
  const next = lines[index + 1]
  return (
    /[?？]$/.test(line.passage.text) ||
    (!!next?.mayContinue &&
      !next.spaced &&
      !next.marked &&
      !/[.!]$/.test(line.passage.text) &&
      /[?？]$/.test(next.passage.text))
  )
}

function readStacked(lines: FlowLine[], [isTerm, evidence]: TermRule): Entry[] {
  const terms = new Set(lines.filter(isTerm))
  const isRestOfTerm = (line: FlowLine, above: FlowLine) =>
    line.mayContinue &&
    !line.spaced &&
    !line.marked &&
    line.look === above.look &&
    !/[?？:.]$/.test(above.passage.text) &&
    !LABELS.answer.test(line.passage.text)
  const groups = runsOf(
    lines,
    (line, above, group) =>
      line.at !== above.at + 1 ||
      (terms.has(line) && !(group.every((own) => terms.has(own)) && isRestOfTerm(line, above))),
  )
  const stacks = groups
    .filter(([first]) => terms.has(first))
    .flatMap((group) => {
      const [term = [], ...rest] = runsOf(group, (line, above) => !isRestOfTerm(line, above))
      const below = rest.flat()
      return below[0] ? [{ term, below, look: below[0].look }] : []
    })
  // Read from the wrong end, each meaning would pair with the next term, across the larger space.
  const isBackwards =
    share(stacks, ({ term, below }) => (below[0]?.step ?? 0) > (term[0]?.step ?? Infinity) + 0.15) > 0.6
  const isLonger =
    share(
      stacks,
      ({ term, below }) =>
        passageOfLines(term).text.length > 2 * passageOfLines(below).text.length &&
        !/[?？]$/.test(term.at(-1)?.passage.text ?? ''),
    ) > 0.6
  const weight = evidence * (isBackwards ? 0.3 : 1) * (isLonger ? 0.7 : 1)
  return stacks.flatMap(({ term, below }) => entryOf(term, below, weight) ?? [])
}

function entryOf(term: FlowLine[], below: FlowLine[], evidence: number): Entry | undefined {
  const startsPart = (line: FlowLine, above: FlowLine) =>
    Object.values(LABELS).some((label) => label !== LABELS.answer && label.test(line.passage.text)) ||
    (line.look !== above.look &&
      (!line.mayContinue || lookOf(above.passage.sources.slice(-1)) !== line.passage.sources[0]?.look)) ||
    (line.spaced && !line.mayContinue && !line.marked && (line.step ?? 0) > (below[0]?.step ?? 0) + 0.2) ||
    (!line.mayContinue &&
      (GRAMMAR_LINE.test(above.passage.text) || (LABELS.answer.test(line.passage.text) && !line.marked)))
  const parts = runsOf(below, startsPart)
  const textOf = (part: FlowLine[]) => tidy(passageOfLines(part).text)
  const spoken = parts.length > 1 && parts[0] && GRAMMAR_LINE.test(textOf(parts[0])) ? parts.shift() : undefined
  const [meaning, next] = parts
  if (!meaning) return undefined
  const front = textOf(term)
    .replace(LABELS.question, '')
    .replace(/\s*[:：–—-]$/, '')
  const note = noteOf(spoken ? `${front} ${textOf(spoken)}` : front, textOf(meaning).replace(LABELS.answer, ''))
  if (!note.front || !note.back) return undefined
  const lines = [...term, ...(spoken ?? []), ...meaning]
  if (!next || !isExample(next, textOf(next))) return { note, lines, evidence }
  return { note: { ...note, example: textOf(next).replace(LABELS.example, '') }, lines: [...lines, ...next], evidence }
}

function isExample(part: Run<FlowLine>, text: string): boolean {
  return (
    LABELS.example.test(text) ||
    (/\s.*[.!?。"”]$/.test(text) && !last(part).passage.sources.at(-1)?.bold && !LABELS.remark.test(text))
  )
}

/** With no sign at all, only the spelling can show that odd and even lines are in two languages. */
function readAlternating(lines: FlowLine[]): Entry[] {
  const [look] = ranked(tally(lines, (line) => line.look))
  const body = lines.filter((line) => line.look === look)
  if (body.length < ALTERNATING.fewestLines || share(body, (line) => line.mayContinue) > 0.2) return []
  const [a, b, c, d] = [0, 1, 2, 3].map(
    (phase) => profileOf(body.filter((_, index) => index % 4 === phase).map(({ line }) => line)).spelling,
  )
  if (!a || !b || !c || !d || overlap(a, c) + overlap(b, d) < overlap(a, d) + overlap(b, c) + ALTERNATING.margin)
    return []
  return body.flatMap((term, index) => {
    const meaning = body[index + 1]
    return index % 2 === 0 && meaning
      ? [{ note: noteOf(term.passage.text, meaning.passage.text), lines: [term, meaning], evidence: 0.5 }]
      : []
  })
}

const ALTERNATING = { fewestLines: 12, margin: 0.15 }
