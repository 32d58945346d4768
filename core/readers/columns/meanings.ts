import { share } from '../../../lib/statistics.ts'
import type { Column } from '../reading.ts'
import { isCounting, isMachineText, isQuestions, isRepetitive, roleByContent } from './content-roles.ts'
import { isNumberedSection, readHeading } from './headings.ts'
import { formShare, spellingLikeness } from './resemblance.ts'

/** A side's heading, and a sample of its cells. */
export interface Side extends Column {
  cells: string[]
}

/** No list of numerals, or of the elements, is this long. */
const LONGEST_COUNT = 150
const FEWEST_TO_TELL = 3
const CODE = /^(?:\p{L}{1,3}\.? ?)\d{1,3}(?:[\d.,/ -]{0,12}|[a-z])$/u
const PAGE = /^(?:p{1,2}|S|стр|с)\. ?\d/iu
const TRUTH = /^(?:true|false)$/i
const NUMERAL_HEADING = /^(?:number|n[uú]m[eé]ro|nummer|номер|番号)$/i

export function areCodes(texts: string[]): boolean {
  const repeats = new Set(texts).size <= texts.length * 0.7
  return share(texts, (text) => PAGE.test(text) || isNumberedSection(text) || (repeats && CODE.test(text))) >= 0.8
}

/** Whether a column only sorts or describes the words beside it, and so cannot be the other side of their cards. */
export function isMarking({ heading = '', cells }: Side, other: Side): boolean {
  const texts = cells.filter(Boolean)
  const named = readHeading(heading)?.role
  if (named === 'front' || named === 'back' || isQuestions(other.cells) || texts.length === 0) return false
  const shown = roleByContent(texts)
  if (named === 'example') return readHeading(other.heading ?? '')?.role === 'front'
  if (named === 'ignored') return shown === 'ignored' && !NUMERAL_HEADING.test(heading)
  if (named === 'tags' || named === 'level' || named === 'partOfSpeech') return isRepetitive(texts) || shown === named
  if (texts.length < FEWEST_TO_TELL) return false
  // A list that teaches the articles or the parts of speech names each only once.
  if (shown === 'article' || shown === 'partOfSpeech' || shown === 'level')
    return new Set(texts).size <= texts.length * 0.7
  return (
    (isRepetitive(texts) && share(texts, (text) => readHeading(text)?.language) >= 0.9) ||
    (areCodes(texts) && new Set(texts).size < texts.length) ||
    share(texts, (text) => PAGE.test(text) || (isMachineText(text) && !TRUTH.test(text))) >= 0.9 ||
    (texts.length > LONGEST_COUNT && isCounting(texts))
  )
}

/** Whether a list that could stand alone is only an aside to the file's main list: plurals, groups or figures. */
export function isAside([front, back]: [Side, Side], [mainFront, mainBack]: [Side, Side]): boolean {
  const lacksLetters = ({ cells }: Side) => share(cells.filter(Boolean), (text) => /\p{L}/u.test(text)) < 0.3
  const isNamed = (side: Side) => readHeading(side.heading ?? '') !== undefined
  if (lacksLetters(front) && lacksLetters(back)) return !lacksLetters(mainFront) || !lacksLetters(mainBack)
  if (lacksLetters(back) && !lacksLetters(mainBack) && !isNamed(back) && !isQuestions(front.cells)) return true
  const hasFewValues = ({ cells }: Side) => new Set(cells.filter(Boolean)).size * 6 <= cells.filter(Boolean).length
  if ([front, back].some(hasFewValues) && ![mainFront, mainBack].some(hasFewValues)) return !isQuestions(front.cells)
  // A list of words that two languages share has its backs in the language of the other backs.
  const leaning = (side: Side) =>
    spellingLikeness(side.cells, mainFront.cells) - spellingLikeness(side.cells, mainBack.cells)
  return (
    formShare(back.cells, front.cells) >= 0.7 &&
    formShare(mainBack.cells, mainFront.cells) < 0.5 &&
    leaning(front) * leaning(back) > 0
  )
}
