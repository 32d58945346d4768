import { readHeading } from '../../columns/headings.ts'

const KEY = /(?<![\p{L}\d])(\d{1,3})\s*[-.):]?\s*\(?([a-h])(?![\p{L}\d])/giu
const NUMBER = /^\W*(?:Q(?:uestion)?\.? ?)?(\d{1,3})\s*[.):]/i
const FEWEST_KEYS = 3

/** Takes a closing list such as `Answers: 1. B  2. D` off a quiz. */
export function takeAnswerKey(text: string): { questions: string; key: Map<number, string>; keyText: string } {
  const lines = text.split('\n')
  const opensKey = (line: string) => {
    const name = line.slice(0, 60).split(/[:\d]/)[0] ?? ''
    return /\p{L}{3}/u.test(name) && readHeading(name)?.role === 'back'
  }
  const start = lines.findLastIndex(opensKey)
  const keyText = start < 0 ? '' : lines.slice(start).join('\n')
  const key = new Map(
    [...keyText.replaceAll('*', '').matchAll(KEY)].map(([, number, letter = '']) => [Number(number), letter]),
  )
  if (key.size < FEWEST_KEYS) return { questions: text, key: new Map(), keyText: '' }
  return { questions: lines.slice(0, start).join('\n'), key, keyText }
}

/** The number that a question's line opens with, as typed. */
export function questionNumber(line: string): number {
  return Number(NUMBER.exec(line)?.[1])
}
