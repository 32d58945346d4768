import { best, groupBy, mean, median, neighbours, share, tally } from '../../../lib/statistics.ts'
import { withoutNumbers } from './flow/dividers.ts'
import { type Entry, noteOf } from './flow/entry.ts'
import { type FlowLine, passageOfLines } from './flow/flow.ts'
import { tidy } from './passage.ts'

const SLIDES = {
  /** Type this large, as a share of the page's shorter side, is for a screen or a card. */
  largeType: 0.028,
  mostLines: 12,
  /** Slides that hold more entries than this each are a list. */
  entriesInList: 1.5,
  /** Shares of the slides: that a line of their template is on, that pair up by a sign, and that are whole cards. */
  template: 0.75,
  signed: 0.3,
  whole: 0.7,
}

const LABEL = /^(?:question|answer|frage|antwort|pregunta|respuesta|réponse|вопрос|ответ|q|a)\s?#?\d*(?:\s?[:.)]\s*|$)/i
const QUESTION_LABEL = /^(?:question|frage|pregunta|вопрос|q)\s?#?\d*(?:[:.)]|$)/i

interface Slide {
  lines: FlowLine[]
  text: string
  look: string
}

type Pair = [question: Slide, answer: Slide]

/**
 * Reads a document whose pages take turns: a question on one, its answer on the next. `rivals` are the entries that
 * its lines give as running text, which win if most slides hold one of their own and nothing marks the questions.
 */
export function readSlides(lines: FlowLine[], rivals: Entry[]): Entry[] {
  const slides = findSlides(lines)
  const turns = neighbours(slides)
  const isCommon = (pairs: Pair[]) => pairs.length > 0 && pairs.length >= SLIDES.signed * slides.length

  const revealed = turns.flatMap(([question, answer]): Pair[] => {
    const text = besides(question.text, answer)
    return text ? [[question, { ...answer, text }]] : []
  })
  if (isCommon(revealed)) return revealed.map(entryOf)

  const pairings = [...[0, 1].map((skip) => turns.filter((_, index) => index % 2 === skip)), ...pairingsByLook(turns)]
  const inTwos = best(pairings.filter(isCommon), (pairs) => regularity(pairs, slides)) ?? []
  if (rivals.length > SLIDES.entriesInList * slides.length) return []

  const asked = turns.filter(([question, answer]) => asks(question) && !asks(answer))
  if (isCommon(asked)) return (asked.every((pair) => inTwos.includes(pair)) ? inTwos : asked).map(entryOf)

  const pageOf = (line?: FlowLine) => line?.frame.page
  const withOwnCard = new Set(
    rivals
      .filter((entry) => pageOf(entry.lines[0]) === pageOf(entry.lines.at(-1)))
      .map((entry) => pageOf(entry.lines[0])),
  )
  return withOwnCard.size > SLIDES.whole * slides.length ? [] : inTwos.map(entryOf)
}

/** What a slide says besides repeating the question, above the answer or on lines under it. */
function besides(question: string, { text, lines }: Slide): string | undefined {
  if (text.startsWith(`${question} `)) return text.slice(question.length)
  return lines.some((_, index) => index > 0 && sayingOf(lines.slice(index)) === question)
    ? text.slice(0, -question.length)
    : undefined
}

/** Title slides between the cards put the turns out of step, but questions keep one look and answers another. */
function pairingsByLook(turns: Pair[]): Pair[][] {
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

/** Questions come first, the pairs look like each other, and a slide left over is more likely a title than an end. */
function regularity(pairs: Pair[], slides: Slide[]): number {
  const alike = mean(neighbours(pairs).map(([a, b]) => share(a, (slide, side) => slide.look === b[side]?.look)))
  const asking = share(pairs, ([question]) => asks(question)) - share(pairs, ([, answer]) => asks(answer))
  const shorterFirst = share(pairs, ([question, answer]) => 2 * question.text.length < answer.text.length)
  const paired = (2 * pairs.length) / slides.length
  return alike + asking + paired + shorterFirst / 4 + (pairs.at(-1)?.[1] === slides.at(-1) ? 0.1 : 0)
}

/** A heading that stands over both slides is on neither side. */
function entryOf(pair: Pair): Entry {
  const [question, answer] = pair
  const [heading, repeated] = pair.map(({ lines }) => sayingOf(lines.slice(0, 1)))
  const isShared = heading && heading === repeated && pair.every(({ text }) => text.startsWith(`${heading} `))
  const [front = '', back = ''] = pair.map(({ text }) => text.slice(isShared ? heading.length : 0).trim())
  return {
    note: noteOf(front, back.replace(LABEL, '')),
    lines: [...question.lines, ...answer.lines],
    evidence: 1,
    ...(isShared && { label: heading }),
  }
}
