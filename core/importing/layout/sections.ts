import { sectionName } from '../columns/headings.ts'
import type { Skipped } from '../reading.ts'
import type { FlowLine } from './flow/flow.ts'
import { passageOfLines } from './flow/flow.ts'
import type { Word } from './page.ts'
import { textOf, tidy } from './passage.ts'
import { best, median, runsOf, tally } from './statistics.ts'

const HEADINGS = { longest: 70, rareLook: 0.1, centredEms: 3 }

export interface Sections {
  title?: string
  skipped: Skipped[]
  /** The heading that stands over a place in the document, as a tag. */
  tagsAt: (at: number) => string[]
}

/** Sorts the lines that are in no entry into headings and the rest. `body` is the words of the entries. */
export function findSections(leftovers: FlowLine[], body: Word[], firstEntryAt: number): Sections {
  const looks = tally(body, (word) => word.look)
  const bodySize = median(body.map((word) => word.size))
  const paragraphs = runsOf(
    leftovers,
    (line, above) => line.at !== above.at + 1 || !line.mayContinue || line.spaced || line.look !== above.look,
  ).map((lines) => {
    const [{ at, look, line, spaced, indent }] = lines
    const name = tidy(passageOfLines(lines).text)
    const standsOut = (looks.get(look) ?? 0) < HEADINGS.rareLook * body.length && line.size > 0.8 * bodySize
    const isShort = name.length <= HEADINGS.longest && /\p{L}/u.test(name) && !/\s.*\p{Ll}\.$|_{3}/u.test(name)
    const isHeading =
      isShort &&
      (standsOut ||
        sectionName(name) !== undefined ||
        ((spaced || at === 0) && /^\P{Ll}/u.test(name)) ||
        indent > HEADINGS.centredEms)
    return {
      at,
      size: line.size,
      text: textOf(lines.map((own) => own.line)),
      name: name.replace(/^\d+(?:\.\d+)*\.?\s+|^[\s*=#-]+|[\s:：*=-]+$/g, ''),
      isHeading,
    }
  })
  const headings = paragraphs.filter(({ isHeading }) => isHeading)
  const largest = best(
    headings.filter(({ at }) => at < firstEntryAt),
    ({ size }) => size,
  )
  const hasPeers = largest && headings.some((other) => other.at > firstEntryAt && other.size >= 0.97 * largest.size)
  const title = hasPeers ? undefined : largest
  const sections = headings.filter((heading) => heading !== title && heading.at > (title?.at ?? -1))
  return {
    ...(title && { title: title.name }),
    skipped: paragraphs.map(({ text, isHeading }) => ({
      text,
      reason: isHeading ? 'heading' : text.split(' ').length > 4 ? 'not-a-pair' : 'one-side',
    })),
    tagsAt: (at) => {
      const section = sections.findLast((heading) => heading.at < at)
      // The letters of an index are not topics.
      return section && !/^\p{Lu}\s?\p{Ll}?$/u.test(section.name) ? [section.name] : []
    },
  }
}
