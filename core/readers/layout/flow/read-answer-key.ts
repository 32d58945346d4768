import { type Run, runsOf } from '../../../../lib/statistics.ts'
import type { Entry } from '../entry.ts'
import { type FlowLine, passageOfLines } from './flow.ts'
import { noteOf } from './note.ts'

const ANSWER_KEY = { fewest: 5, evidence: 0.7 }

type Item = Run<FlowLine>

const numberOf = ([{ number }]: Item) => number ?? Number.NaN
const textOf = (item: Item) => passageOfLines(item).text

/** Reads a numbered list of questions or words, and after it a list with the same numbers that answers them. */
export function readAnswerKey(lines: FlowLine[]): Entry[] {
  const paragraphs = runsOf(lines, (line) => line.marked || line.spaced || !line.mayContinue)
  const items = paragraphs.filter((item) => numberOf(item) > 0)
  const [questions, answers, ...others] = runsOf(items, (item, above) => numberOf(item) !== numberOf(above) + 1)
  if (!questions || !answers || others.length > 0 || questions.length < ANSWER_KEY.fewest) return []
  if (questions.map(numberOf).join() !== answers.map(numberOf).join()) return []
  return questions.map((question, index) => {
    const answer = answers[index] ?? question
    return {
      note: noteOf(textOf(question), textOf(answer)),
      lines: [...question, ...answer],
      sides: [passageOfLines(question).sources, passageOfLines(answer).sources],
      evidence: ANSWER_KEY.evidence,
    }
  })
}
