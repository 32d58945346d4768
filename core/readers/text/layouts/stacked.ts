import { commonest, share, sum, wordCount } from '../../../../lib/statistics.ts'
import type { GridRow } from '../../columns/read-grid.ts'
import { languageContrast } from '../../columns/resemblance.ts'
import { scriptOf } from '../../columns/script.ts'
import type { Cut, Layout } from '../layout.ts'
import { UNSURE } from '../marks.ts'
import { groupLines, type Line, readOutline } from '../outline.ts'
import { splitByAny } from './marked-entries.ts'

/** One way to tell which lines open a card. */
interface Grouping {
  name: string
  weight: number
  group(lines: Line[]): Line[][]
}

const LONGEST_TERM_WORDS = 8
const MOST_LINES = { question: 60, term: 12 }

/** With this many pairs, their spelling shows whether fronts and backs are in different languages. */
const FEWEST_PAIRS_TO_TELL = 20
const LEAST_CONTRAST = 0.05

const ANSWER_LABEL = /^(?:Answer|Ans|A|Antwort|Réponse|Respuesta|Resposta|Ответ|答案?) ?[:：]-?\s*/

/** `Hund-dog`, where every front is so. */
const HYPHENED = /^[^-]{2,}-[^-]{2,}$/

const isQuestion = ({ text }: Line) => /[?？]$/.test(text)
const isShort = ({ text }: Line) => wordCount(text) <= LONGEST_TERM_WORDS && text.length <= 80
/** People who set their terms in bold or close them with a colon often forget one of the two. */
const isMarkedTerm = (line: Line) => line.lead === line.text || (wordCount(line.text) <= 4 && /[:：]$/.test(line.text))
const inTwos = (lines: Line[], from: number) => groupLines(lines, (_, at) => at % 2 === from)

/** A title above the list is a group of its own, so that it does not put every pair out of step. */
function alternate(lines: Line[]): Line[][] {
  const hasTitle = lines.length % 2 === 1 && lines[1]?.opensBlock
  return inTwos(lines, hasTitle ? 1 : 0)
}

function byScript(lines: Line[]): Line[][] {
  const body = lines.slice(lines[1]?.opensBlock && !lines[2]?.opensBlock ? 1 : 0)
  const front = scriptOf(body[0]?.text ?? '')
  return groupLines(lines, ({ text }) => scriptOf(text) === front)
}

/** Items that count on from each other. A list within an answer starts again from 1, and so opens no card. */
function byCounting(lines: Line[]): Line[][] {
  let [outer, inner] = [0, 0]
  return groupLines(lines, (line) => {
    const number = Number(/^\W{0,3}(?:Q\.? ?)?(\d{1,4})[.):、]/.exec(line.raw)?.[1])
    const isInner =
      (number === 1 && outer > 0 && !isQuestion(line)) ||
      (inner > 0 && number === inner + 1 && !isQuestion(line) && !line.lead)
    if (isInner) inner = number
    if (isInner || !(number === 1 || (number > outer && number <= outer + 2))) return false
    outer = number
    inner = 0
    return true
  })
}

/** A glossary: a short line with no full stop, and then sentences. */
function byTerms(lines: Line[]): Line[][] {
  const isTerm = ({ text }: Line) => wordCount(text) <= 6 && text.length <= 60 && !/[.,;。]$/.test(text)
  const isItem = (line: Line, at: number) => line.isListed && lines[at - 1]?.text.endsWith(':')
  return groupLines(lines, (line, at) => isTerm(line) && !isItem(line, at))
}

const GROUPINGS: Grouping[] = [
  { name: 'scripts', weight: 0.93, group: byScript },
  { name: 'questions', weight: 0.92, group: (lines) => groupLines(lines, isQuestion) },
  { name: 'numbers', weight: 0.91, group: byCounting },
  { name: 'indented', weight: 0.9, group: (lines) => groupLines(lines, ({ isIndented }) => !isIndented) },
  { name: 'bold terms', weight: 0.9, group: (lines) => groupLines(lines, ({ lead, text }) => lead === text) },
  { name: 'terms and colons', weight: 0.86, group: (lines) => groupLines(lines, isMarkedTerm) },
  { name: 'items', weight: 0.85, group: (lines) => groupLines(lines, ({ isListed }) => isListed) },
  { name: 'terms', weight: 0.82, group: byTerms },
  { name: 'blocks', weight: 0.84, group: (lines) => groupLines(lines, ({ opensBlock }) => opensBlock) },
]

function isCard([front, ...rest]: Line[]): boolean {
  if (!front || rest.length === 0 || rest.length > MOST_LINES[isQuestion(front) ? 'question' : 'term']) return false
  if (wordCount(front.text) > 30 && !isQuestion(front)) return false
  return isShort(front) || /[.?!？。:]$/.test(front.text) || scriptOf(front.text) !== scriptOf(rest[0]?.text ?? '')
}

function groupingFit(lines: Line[], { name, weight, group }: Grouping): number {
  // A glossary's letters stand alone.
  const groups = group(lines).filter(([first, second]) => second || !/^\p{Lu}$/u.test(first?.text ?? ''))
  const cards = groups.filter(isCard)
  if (cards.length < 2) return 0
  // One group that swallows the rest of the list counts for more than one.
  const swallowed = sum(
    groups.slice(1).map((group) => (isCard(group) ? 0 : Math.floor(group.length / MOST_LINES.term))),
  )
  const covered = cards.length / (groups.length + swallowed - (groups[0]?.length === 1 ? 0.7 : 0))
  if (share(cards, ([front]) => front && isQuestion(front)) >= 0.7 && covered > 0.9 && cards.length > 4)
    return weight * covered * (0.85 + 0.15 * share(cards, (card) => card.length <= 3))
  // Uneven handfuls of short lines in one script are words that someone jotted down.
  const sizes = groups.map(({ length }) => length)
  const usualSize = commonest(sizes)
  const isUneven = share(sizes, (size) => size === usualSize) < 0.6
  const isAlike = (card: Line[]) =>
    card.every(
      (line) =>
        isShort(line) && !line.isIndented && !isQuestion(line) && scriptOf(line.text) === scriptOf(card[0]?.text ?? ''),
    )
  if (name === 'blocks' && isUneven && share(cards, isAlike) >= 0.7) return 0
  // Long groups are more often the sections of a list, or the verses of a poem, than cards.
  return (
    weight *
    covered *
    (0.6 + 0.4 * share(cards, (card) => card.length <= 3)) *
    (0.7 + 0.3 * share(cards, (card) => card.length <= 5))
  )
}

/** Most fronts are told from their backs by a question mark or by script, and hardly a pair is the other way round. */
function keepsStep(pairs: Line[][]): boolean {
  const script = commonest(pairs.map(([front]) => scriptOf(front?.text ?? '')))
  return [isQuestion, ({ text }: Line) => scriptOf(text) === script].some((marksFront) => {
    const signs = pairs.map((pair) => pair.map(marksFront))
    return (
      pairs.length > 1 &&
      share(signs, ([front, back]) => front && !back) >= 0.7 &&
      share(signs, ([front, back]) => back && !front) < 0.04
    )
  })
}

function languagesTakeTurns(pairs: Line[][]): boolean {
  const sides = (rest: number): [string[], string[]] => {
    const half = pairs.filter((_, at) => at % 2 === rest)
    return [half.map(([front]) => front?.text ?? ''), half.map(([, back]) => back?.text ?? '')]
  }
  return languageContrast(sides(0), sides(1)) > LEAST_CONTRAST
}

/** With nothing to mark a front, lines that take turns could as well be a list of single words. */
function alternatingFit(lines: Line[]): number {
  const pairs = alternate(lines).filter((group) => group.length === 2)
  const endsUneven = alternate(lines).at(-1)?.length === 1
  if (!endsUneven && keepsStep(pairs)) return 0.94
  const texts = lines.map(({ text }) => text.toLowerCase())
  const isVerse = share(texts, (text) => text.endsWith(',')) > 0.3
  const isSorted = lines.length > 5 && share(texts, (text, at) => text >= (texts[at - 1] ?? '')) > 0.85
  if (pairs.length === 0 || isSorted || isVerse || share(pairs, ([front]) => front && isShort(front)) < 0.8) return 0
  const defines = ([front, back]: Line[]) => front && back && wordCount(back.text) >= wordCount(front.text) + 2
  if (pairs.length > 1 && share(pairs, defines) >= 0.75) return 0.8
  if (pairs.length >= FEWEST_PAIRS_TO_TELL) return languagesTakeTurns(pairs) ? 0.8 : 0
  return (endsUneven && lines.length < 20) || lines.every(({ isListed }) => isListed) ? 0 : 0.45
}

/** The back is one sentence over several lines. */
function wraps([, back, next]: Line[]): boolean {
  return /^\p{Lu}.* .*[\p{L},]$/u.test(back?.text ?? '') && /^\p{Ll}/u.test(next?.text ?? '')
}

function cutGroups(text: string, group: Grouping['group'], fit: number): Cut {
  const { lines, skipped, title } = readOutline(text)
  const groups = group(lines)
  const size = commonest(groups.map((lines) => lines.length))
  const isTable =
    groups.length > 2 &&
    share(groups, (lines) => lines.length === size && lines.slice(0, 2).every(isShort) && !wraps(lines)) > 0.9
  const rows = groups.map((lines): GridRow => {
    const [first = '', ...rest] = lines.map(({ text }) => text.replace(/\t+/g, ' '))
    const front = rest.length > 0 ? first.replace(/:$/, '') : first
    const cells = isTable ? [front, ...rest] : [front, rest.join('\n').replace(ANSWER_LABEL, '')]
    return { cells, tags: lines[0]?.tags, ...(fit < UNSURE && { doubt: 'unsure-split' }) }
  })
  return { grids: [{ rows }], skipped, title }
}

/** The front on one line, and the back below it. */
export function proposeStacked(sample: string): Layout[] {
  const { lines } = readOutline(sample)
  const fitted = [
    ...GROUPINGS.map((grouping) => ({ ...grouping, fit: groupingFit(lines, grouping) })),
    { name: 'alternating', group: alternate, fit: alternatingFit(lines) },
  ]
  return fitted.map(({ name, group, fit }) => {
    // Where the first lines are pairs themselves, those under them are their examples.
    const isPair = ([front]: Line[]) =>
      front && !isQuestion(front) && (splitByAny({ text: front.text }, 0.85) || HYPHENED.test(front.text))
    const weight = fit > 0 && share(group(lines), isPair) >= 0.8 ? 0.6 : 1
    return { name, fit: fit * weight, cut: (text) => cutGroups(text, group, fit) }
  })
}
