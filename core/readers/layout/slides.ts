import { best, groupBy, median, neighbours, share, tally } from '../../../lib/statistics.ts'
import { type Entry, entryInLines, type Strategy } from './entry.ts'
import { withoutNumbers } from './flow/dividers.ts'
import { type FlowLine, passageOfLines } from './flow/flow.ts'
import { isSentence, noteOf } from './flow/note.ts'
import { tidy } from './passage.ts'

const SLIDES = {
  /** Type this large, as a share of the page's shorter side, is for a screen or a card. */
  largeType: 0.028,
  mostLines: 12,
  /** The share of the slides that a line of their template is on. */
  template: 0.75,
}

const LABEL = /^(?:question|answer|frage|antwort|pregunta|respuesta|réponse|вопрос|ответ|q|a)\s?#?\d*(?:\s?[:.)]\s*|$)/i
const QUESTION_LABEL = /^(?:question|frage|pregunta|вопрос|q)\s?#?\d*(?:[:.)]|$)/i

interface Slide {
  lines: FlowLine[]
  text: string
  look: string
}

type Pair = [question: Slide, answer: Slide]

/** Ways in which a question on one slide pairs with its answer on the next, each with its evidence. */
const PAIRINGS: Record<string, [pair: (turns: Pair[]) => Pair[], evidence: number]> = {
  revealed: [
    (turns) =>
      turns.flatMap(([question, answer]): Pair[] => {
        const text = besides(question.text, answer)
        return text ? [[question, { ...answer, text }]] : []
      }),
    1,
  ],
  asked: [(turns) => turns.filter(([question, answer]) => asks(question) && !asks(answer)), 0.9],
  // Title slides between the cards put the turns out of step, but questions keep one look and answers another.
  looks: [(turns) => best(byLooks(turns), (pairs) => pairs.length) ?? [], 0.75],
  odd: [(turns) => turns.filter((_, index) => index % 2 === 0), 0.7],
  even: [(turns) => turns.filter((_, index) => index % 2 === 1), 0.7],
}

export const SLIDE_STRATEGIES: Strategy[] = Object.entries(PAIRINGS).map(([name, [pair, evidence]]) => ({
  name: `slides-${name}`,
  read: ({ lines }) => pair(neighbours(findSlides(withoutTemplate(lines)))).map((own) => entryOf(own, evidence)),
}))

/** What a slide says besides repeating the question, above the answer or on lines under it. */
function besides(question: string, { text, lines }: Slide): string | undefined {
  if (text.startsWith(question) && /^:? /.test(text.slice(question.length))) return text.slice(question.length + 1)
  return lines.some((_, index) => index > 0 && sayingOf(lines.slice(index)) === question)
    ? text.slice(0, -question.length)
    : undefined
}

function byLooks(turns: Pair[]): Pair[][] {
  const changes = turns.filter(([a, b]) => a.look !== b.look)
  return [...groupBy(changes, ([a, b]) => `${a.look}/${b.look}`).values()]
}

const patternOf = ({ passage }: FlowLine) => withoutNumbers(passage.text)

/** Sets aside what nearly every slide says, such as "Card 7". A lone label stays, since it tells which side this is. */
export function withoutTemplate(lines: FlowLine[]): FlowLine[] {
  const pages = slidePages(lines)
  if (pages.length === 0) return lines
  const counts = tally(
    pages.flatMap((own) => [...new Set(own.map(patternOf))]),
    (text) => text,
  )
  const isTemplate = (line: FlowLine) =>
    /\p{L}/u.test(line.passage.text) &&
    (counts.get(patternOf(line)) ?? 0) >= Math.max(3, SLIDES.template * pages.length)
  return lines.filter((line) => !isTemplate(line) || LABEL.test(line.passage.text))
}

/** The lines of each page, if the pages are slides. */
function slidePages(lines: FlowLine[]): FlowLine[][] {
  const pages = [...groupBy(lines, ({ frame }) => frame.page).values()]
  const isLarge = ({ line, frame: { page } }: FlowLine) =>
    line.size > SLIDES.largeType * Math.min(page.width, page.height)
  const looksLikeSlides = median(pages.map((own) => own.length)) <= 2 || share(lines, isLarge) > 0.7
  return looksLikeSlides && share(pages, (own) => own.length <= SLIDES.mostLines) >= 0.9 ? pages : []
}

function findSlides(lines: FlowLine[]): Slide[] {
  return slidePages(lines).map((own) => ({ lines: own, text: sayingOf(own), look: own[0]?.look ?? '' }))
}

function sayingOf(lines: FlowLine[]): string {
  const said = lines.filter(({ passage }) => passage.text.replace(LABEL, '') !== '')
  return tidy(passageOfLines(said).text).replace(LABEL, '')
}

function asks({ text, lines }: Slide): boolean {
  return /[?？]$/.test(text) || QUESTION_LABEL.test(lines[0]?.passage.text ?? '')
}

/** A heading that stands over both slides is on neither side. */
function entryOf(pair: Pair, evidence: number): Entry {
  const [question, answer] = pair
  const [heading, repeated] = pair.map(({ lines }) => sayingOf(lines.slice(0, 1)))
  const isShared = heading && heading === repeated && pair.every(({ text }) => text.startsWith(`${heading} `))
  const [front = '', back = ''] = pair.map(({ text }) => text.slice(isShared ? heading.length : 0).trim())
  // A sentence in smaller type under a short answer is its example.
  const small = answer.lines.filter(({ line }) => line.size < (answer.lines.at(-1)?.line.size ?? 0) + 1)
  const above = answer.lines.slice(0, -small.length)
  const example =
    above.length > 0 && above.length < 4 && !asks(question) && isSentence(sayingOf(small)) ? sayingOf(small) : ''
  const note =
    example && back.endsWith(example) && !isSentence(sayingOf(above)) && back !== example
      ? { ...noteOf(front, back.slice(0, -example.length)), example }
      : noteOf(front, back.replace(LABEL, ''))
  return {
    ...entryInLines([...question.lines, ...answer.lines], note, evidence),
    ...(isShared && { label: heading }),
  }
}
