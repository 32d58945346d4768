import { best, median, type Run, runsOf, tally } from '../../../lib/statistics.ts'
import { sectionName } from '../columns/headings.ts'
import type { Skipped } from '../reading.ts'
import { type FlowLine, passageOfLines } from './flow/flow.ts'
import type { Word } from './page.ts'
import { textOf, tidy } from './passage.ts'

const HEADINGS = { longest: 70, rareLook: 0.1, smallestType: 0.8, centredEms: 3, longestTermWords: 4 }

const SENTENCE_OR_FORM = /\s.*\p{Ll}\.$|_{3}/u
const NUMBER_OR_FRAME = /^\d+(?:\.\d+)*\.?\s+|^[\s*=#-]+|[\s:：*=-]+$/g
const INDEX_LETTER = /^\p{Lu}\s?\p{Ll}?$/u

interface Sections {
  title?: string
  skipped: Skipped[]
  /** The heading that stands over a place in the document, as a tag. */
  tagsAt: (at: number) => string[]
}

/** Sorts the lines that are in no entry into headings and the rest. `body` is the words of the entries. */
export function findSections(leftovers: FlowLine[], body: Word[], firstEntryAt: number): Sections {
  const isHeading = headingRule(body)
  const paragraphs = runsOf(
    leftovers,
    (line, above) => line.at !== above.at + 1 || !line.mayContinue || line.spaced || line.look !== above.look,
  )
  const headings = paragraphs.filter(isHeading).map((lines) => ({
    at: lines[0].at,
    size: Math.round(lines[0].line.size),
    name: nameOf(lines).replace(NUMBER_OR_FRAME, ''),
  }))

  const largest = best(
    headings.filter(({ at }) => at < firstEntryAt),
    ({ size }) => size,
  )
  const title =
    largest && headings.every(({ at, size }) => at < firstEntryAt || size < largest.size) ? largest : undefined
  // With none further down, a heading under the title is its subtitle.
  const sections = headings.some(({ at }) => at > firstEntryAt)
    ? headings.filter(({ at }) => at > (title?.at ?? -1))
    : []
  return {
    title: title?.name,
    skipped: paragraphs.map((lines) => {
      const text = textOf(lines.map(({ line }) => line))
      const cells = passageOfLines(lines).text.split('\t').map(tidy)
      if (isHeading(lines)) return { text: cells.length > 1 ? cells.join(' | ') : text, reason: 'heading' }
      return { text, reason: text.split(' ').length > HEADINGS.longestTermWords ? 'not-a-pair' : 'one-side' }
    }),
    tagsAt: (at) => {
      const name = sections.findLast((heading) => heading.at < at)?.name
      return name && !INDEX_LETTER.test(name) ? [name] : []
    },
  }
}

function nameOf(lines: FlowLine[]): string {
  return tidy(passageOfLines(lines).text)
}

function headingRule(body: Word[]): (lines: Run<FlowLine>) => boolean {
  const looks = tally(body, (word) => word.look)
  const bodySize = median(body.map((word) => word.size))
  return (lines) => {
    const [{ at, look, line, spaced, indent }] = lines
    const name = nameOf(lines)
    if (name.length > HEADINGS.longest || !/\p{L}/u.test(name) || SENTENCE_OR_FORM.test(name)) return false
    const standsOut =
      (looks.get(look) ?? 0) < HEADINGS.rareLook * body.length && line.size > HEADINGS.smallestType * bodySize
    const standsApart = indent > HEADINGS.centredEms || ((spaced || at === 0) && /^\P{Ll}/u.test(name))
    return standsOut || standsApart || sectionName(name) !== undefined
  }
}
