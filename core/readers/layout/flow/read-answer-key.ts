import { type Run, runsOf, share } from '../../../../lib/statistics.ts'
import { contrastOf } from '../profile.ts'
import { type Entry, noteOf } from './entry.ts'
import { type FlowLine, passageOfLines } from './flow.ts'

const ANSWER_KEY = { fewest: 5, asking: 0.6, twoLanguages: 0.2, evidence: 0.9 }

type Item = Run<FlowLine>

const numberOf = ([{ line, marked }]: Item) => (marked ? Number.parseInt(line.words[0].text, 10) : Number.NaN)
const textOf = (item: Item) => passageOfLines(item).text

/** Reads a numbered list of questions or words, and after it a list with the same numbers that answers them. */
export function readAnswerKey(lines: FlowLine[]): Entry[] {
  const paragraphs = runsOf(lines, (line) => line.marked || line.spaced || !line.mayContinue)
  const items = paragraphs.filter((item) => numberOf(item) > 0)
  const [questions, answers, ...others] = runsOf(items, (item, above) => numberOf(item) !== numberOf(above) + 1)
  if (!questions || !answers || others.length > 0 || questions.length < ANSWER_KEY.fewest) return []
  if (questions.map(numberOf).join() !== answers.map(numberOf).join()) return []

  const asking = (list: Item[]) => share(list, (item) => /[?？]$/.test(textOf(item)))
  const linesOf = (list: Item[]) => list.flat().map(({ line }) => line)
  const differ =
    asking(questions) - asking(answers) > ANSWER_KEY.asking ||
    contrastOf(linesOf(questions), linesOf(answers)) > ANSWER_KEY.twoLanguages
  if (!differ) return []
  return questions.map((question, index) => {
    const answer = answers[index] ?? question
    return {
      note: noteOf(textOf(question), textOf(answer)),
      lines: [...question, ...answer],
      evidence: ANSWER_KEY.evidence,
    }
  })
}
