import type { Entry } from './flow/entry.ts'
import { noteOf } from './flow/entry.ts'
import type { FlowLine } from './flow/flow.ts'
import { textOf } from './passage.ts'
import { best, groupBy, mean, median, neighbours, share, tally } from './statistics.ts'

const SLIDES = {
  /** Type this large, as a share of the page's shorter side, is for a screen or a card. */
  largeType: 0.028,
  mostLines: 12,
  template: 0.75,
}

const LABEL = /^(?:question|answer|frage|antwort|pregunta|respuesta|réponse|вопрос|ответ|q|a)\s?#?\d*(?:\s?[:.)]\s*|$)/i

interface Slide {
  lines: FlowLine[]
  text: string
  look: string
}

/** Reads a document whose pages take turns: a question on one, its answer on the next. */
export function readSlides(all: FlowLine[]): Entry[] {
  const lines = withoutTemplate(all)
  const pages = [...groupBy(lines, ({ frame }) => frame.page)]
  const isSparse = median(pages.map(([, own]) => own.length)) <= 2
  const isLarge =
    share(lines, ({ line, frame: { page } }) => line.size > SLIDES.largeType * Math.min(page.width, page.height)) > 0.7
  if (pages.length < 2 || !(isSparse || isLarge) || share(pages, ([, own]) => own.length <= SLIDES.mostLines) < 0.9)
    return []
  const slides = pages.map(([, own]): Slide => {
    const said = own.filter(({ passage }) => passage.text.replace(LABEL, '') !== '')
    return { lines: own, text: textOf(said.map(({ line }) => line)).replace(LABEL, ''), look: own[0]?.look ?? '' }
  })

  const revealed = neighbours(slides).filter(([question, answer]) => answer.text.startsWith(`${question.text} `))
  if (revealed.length >= 0.3 * slides.length) {
    return revealed.map(([question, answer]) =>
      entryOf(question, { ...answer, text: answer.text.slice(question.text.length) }),
    )
  }
  const asked = neighbours(slides).filter(([question, answer]) => asks(question) && !asks(answer))
  const isMixed = (slide: Slide) =>
    new Set(slide.lines.filter(({ passage }) => !LABEL.test(passage.text)).map((line) => line.look)).size > 1
  // Slides that each have a title over a body are whole cards, which the stacked reading finds.
  if (asked.length < 0.3 * slides.length && share(slides, isMixed) > 0.7) return []
  const pairings = [0, 1].map((skip) => neighbours(slides).filter((_, index) => index % 2 === skip))
  const pairs =
    best(
      pairings,
      (pairing) =>
        regularity(pairing) +
        (2 * pairing.length === slides.length ? 0.2 : 0) +
        (pairing.at(-1)?.[1] === slides.at(-1) ? 0.1 : 0),
    ) ?? []
  const isInStep = asked.every(([question]) => pairs.some(([first]) => first === question))
  return (isInStep || asked.length < 0.3 * slides.length ? pairs : asked).map(([question, answer]) =>
    entryOf(question, answer),
  )
}

/** What stands on nearly every slide belongs to their template. */
function withoutTemplate(lines: FlowLine[]): FlowLine[] {
  const pageCount = new Set(lines.map(({ frame }) => frame.page)).size
  const counts = tally(lines, ({ passage }) => passage.text)
  return lines.filter(({ passage }) => (counts.get(passage.text) ?? 0) < Math.max(3, SLIDES.template * pageCount))
}

function asks({ text, lines }: Slide): boolean {
  return (
    /[?？]$/.test(text) ||
    /^(?:q|question|frage|pregunta|вопрос)\s?#?\d*(?:[:.)]|$)/i.test(lines[0]?.passage.text ?? '')
  )
}

/** How far the first slides of the pairs are questions, and look like each other. */
function regularity(pairs: [Slide, Slide][]): number {
  const alike = mean(
    neighbours(pairs).map(([a, b]) => (Number(a[0].look === b[0].look) + Number(a[1].look === b[1].look)) / 2),
  )
  return alike + share(pairs, ([question]) => asks(question)) - share(pairs, ([, answer]) => asks(answer))
}

function entryOf(question: Slide, answer: Slide): Entry {
  return {
    note: noteOf(question.text, answer.text.trim().replace(LABEL, '')),
    lines: [...question.lines, ...answer.lines],
    evidence: 1,
  }
}
