import { commonest, neighbours, share, wordCount } from '../../../lib/statistics.ts'
import { readHeading } from '../columns/headings.ts'
import { languageContrast } from '../columns/resemblance.ts'
import { scriptOf } from '../columns/script.ts'
import type { Skipped } from '../reading.ts'
import type { Layout } from '../text/layout.ts'

export interface Slide {
  /** The text of each shape that has any. */
  shapes: string[]
  notes: string
}

/** A card, and the places of the slides that it accounts for. */
interface Found {
  front: string
  back: string
  slides: number[]
  tags?: string[]
}

const LABEL = /^([\p{L} ]{1,20}?) ?#?\d{0,3} ?(?:[:：.]\s*|$)/u
const textOf = ({ shapes }: Slide) => shapes.join('\n')
const linesOf = (slide: Slide) => textOf(slide).split('\n')

function labelled(line: string, role: 'front' | 'back'): string | undefined {
  const [label = '', name = ''] = LABEL.exec(line) ?? []
  return name.length > 1 && readHeading(name)?.role === role ? line.slice(label.length) : undefined
}

function withoutLabel(text: string, role: 'front' | 'back'): string {
  const [first = '', ...rest] = text.split('\n')
  return [labelled(first, role) ?? first, ...rest].join('\n').trim()
}

/** A slide with a line that says "Answer". Its question stands above that line, or on the slide before. */
function byAnswerLabel(slides: Slide[]): Found[] {
  return slides.flatMap((slide, at) => {
    const lines = linesOf(slide)
    const answerAt = lines.findIndex((line) => labelled(line, 'back') !== undefined)
    const before = slides[at - 1] ? textOf(slides[at - 1] ?? slide) : ''
    const front = answerAt > 0 ? lines.slice(0, answerAt).join('\n') : before
    const isRepeat = before.replace(/\s/g, '') === front.replace(/\s/g, '')
    return answerAt < 0 ? [] : { front, back: lines.slice(answerAt).join('\n'), slides: isRepeat ? [at - 1, at] : [at] }
  })
}

/** A slide whose title ends in "Question", and those after it whose titles end in "Answer". */
function byTitleEnds(slides: Slide[]): Found[] {
  const parts = slides.map(({ shapes: [title = '', ...body] }) => {
    const [, topic, end = ''] = /^(.*?)[\s(:–—-]+(\p{L}+)\)?$/u.exec(title.slice(0, 200)) ?? []
    return { topic, role: readHeading(end)?.role, body: body.join('\n') }
  })
  return parts.flatMap(({ topic = '', role, body }, at) => {
    let end = at + 1
    while (role === 'front' && parts[end]?.role === 'back') end++
    if (end === at + 1) return []
    const back = parts
      .slice(at + 1, end)
      .map((part) => part.body)
      .join('\n')
    const used = Array.from({ length: end - at }, (_, offset) => at + offset)
    return { front: body || topic, back, tags: body ? [topic] : [], slides: used }
  })
}

/** A slide that repeats the one before and adds to it. */
function byReveal(slides: Slide[]): Found[] {
  return slides.slice(1).flatMap((slide, at) => {
    const asked = linesOf(slides[at] ?? slide)
    const lines = linesOf(slide)
    const added = lines.filter((line) => !asked.includes(line))
    const isReveal = added.length > 0 && asked.every((line) => lines.includes(line))
    return isReveal ? { front: asked.join('\n'), back: added.join('\n'), slides: [at, at + 1] } : []
  })
}

function byTitle(slides: Slide[]): Found[] {
  return slides.flatMap((slide, at) => {
    const [front = '', ...rest] = slide.shapes.length > 1 ? slide.shapes : linesOf(slide)
    return rest.length > 0 ? { front, back: rest.join('\n'), slides: [at] } : []
  })
}

/** Boxes that hold as many words as the next holds meanings: one each in another script, or a list of them. */
function byBoxes(slides: Slide[]): Found[] {
  const isShort = (line: string) => wordCount(line) <= 6 && line.length <= 40 && /^[^\d"“].*[^?？:：]$/.test(line)
  const scriptsIn = (text: string) => [...new Set([...text].flatMap((letter) => scriptOf(letter) ?? []))]
  const found = slides.flatMap(({ shapes }, at) =>
    neighbours(shapes.map((shape) => shape.split('\n'))).flatMap(([fronts, backs]) => {
      if (fronts.length !== backs.length || ![...fronts, ...backs].every(isShort)) return []
      const [[script, ...others], backScript] = [scriptsIn(fronts.join()), scriptOf(backs.join())]
      const isPaired = fronts.length > 2 || (others.length === 0 && script && backScript && script !== backScript)
      return isPaired ? fronts.map((front, line) => ({ front, back: backs[line] ?? '', slides: [at] })) : []
    }),
  )
  const usual = commonest(found.map(({ front }) => scriptOf(front)))
  return found.filter(({ front }) => scriptOf(front) === usual)
}

function byNotes(slides: Slide[]): Found[] {
  return slides.flatMap((slide, at) => (slide.notes ? { front: textOf(slide), back: slide.notes, slides: [at] } : []))
}

function byTurns(slides: Slide[], first: number): Found[] {
  return slides.flatMap((slide, at) => {
    const next = slides[at + 1]
    return next && at >= first && (at - first) % 2 === 0
      ? { front: textOf(slide), back: textOf(next), slides: [at, at + 1] }
      : []
  })
}

/** Slides take turns only if fronts and backs differ in some way. */
function turnsWeight(cards: Found[]): number {
  const asks = (text: string) => /[?？]/.test(text)
  const half = (side: 'front' | 'back', rest: number) =>
    cards.flatMap((card, at) => (at % 2 === rest ? card[side] : []))
  const differ =
    share(cards, ({ front, back }) => asks(front) && !asks(back)) >= 0.6 ||
    (share(cards, ({ front, back }) => back.length > front.length * 2) >= 0.8 &&
      !cards.some(({ back }) => back.endsWith('?'))) ||
    languageContrast([half('front', 0), half('back', 0)], [half('front', 1), half('back', 1)]) > 0.15
  return differ ? 0.95 : 0
}

function layoutOf(name: string, weight: number, cards: Found[], slides: Slide[]): Layout {
  const used = new Set(cards.flatMap((card) => card.slides))
  const rows = cards.map(({ front, back, tags }) => ({
    cells: [withoutLabel(front, 'front'), withoutLabel(back, 'back')],
    tags,
  }))
  const onCards = new Set(cards.flatMap(({ front, back }) => `${front}\n${back}`.split('\n')))
  const unused = slides
    .map((slide) =>
      linesOf(slide)
        .filter((line) => !onCards.has(line))
        .join('\n'),
    )
    .filter(Boolean)
  const skipped = unused.map((text): Skipped => ({ text, reason: 'not-a-pair' }))
  const fit = cards.length < 2 ? 0 : weight * Math.min(1, used.size / Math.max(1, slides.length - 2))
  return { name, fit, holdsTables: true, cut: () => ({ grids: [{ rows, header: ['Front', 'Back'] }], skipped }) }
}

/** The ways in which slides may be cards. */
export function layoutsOf(slides: Slide[]): Layout[] {
  const titled = byTitle(slides)
  const titleWeight =
    0.85 *
    share(
      titled,
      ({ front, back }) => (wordCount(front) <= 8 || /[?？]/.test(front)) && !/[?？]$|^[a-dA-D][.)] /m.test(back),
    ) *
    Math.sqrt(new Set(titled.map(({ front }) => front.replace(/\d+/g, ''))).size / Math.max(1, titled.length))
  const boxes = byBoxes(slides)
  const turns = [0, 1].map((first) => byTurns(slides, first))
  return [
    layoutOf('slide answers', 1.5, byAnswerLabel(slides), slides),
    layoutOf('slide questions', 1.5, byTitleEnds(slides), slides),
    layoutOf('slide reveals', 1.1, byReveal(slides), slides),
    ...turns.map((cards, first) => layoutOf(`slide pairs from ${first + 1}`, turnsWeight(cards), cards, slides)),
    layoutOf('slide boxes', boxes.length > slides.length * 1.5 ? 1.2 : 0, boxes, slides),
    layoutOf('slide titles', titleWeight, titled, slides),
    layoutOf('slide notes', 0.9 * share(slides, ({ shapes }) => shapes.length === 1), byNotes(slides), slides),
  ].filter(({ fit }) => fit > 0)
}
