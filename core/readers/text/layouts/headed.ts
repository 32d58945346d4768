import { best, share } from '../../../../lib/statistics.ts'
import type { GridRow } from '../../columns/grid.ts'
import type { Skipped } from '../../reading.ts'
import type { Cut, Layout } from '../layout.ts'
import { plainMarkdown } from '../notes/markdown.ts'
import { FENCE } from '../outline.ts'

const BRIEF = { lines: 6, characters: 400 }
const FEWEST_SECTIONS = 3
const ANSWER_LABEL = /^(?:Answer|Ans|A|Definition) ?(?:[:：]\s*|\n+)/i

interface Section {
  /** 0 for what stands above every heading. */
  depth: number
  heading: string
  lines: string[]
}

/** Each Markdown heading down to this depth, with all that stands under it. A `#` in code is no heading. */
function sectionsOf(text: string, deepest: number): Section[] {
  const sections: Section[] = [{ depth: 0, heading: '', lines: [] }]
  let isCode = false
  for (const line of text.split('\n')) {
    const [, hashes = '', heading = ''] = (!isCode && /^(#{1,6}) +(.*)/.exec(line)) || []
    if (hashes && hashes.length <= deepest) sections.push({ depth: hashes.length, heading, lines: [] })
    else if (isCode || !/^[-*_ ]{3,}$/.test(line)) sections.at(-1)?.lines.push(line)
    if (FENCE.test(line)) isCode = !isCode
  }
  return sections
}

const isFilled = ({ lines }: Section) => lines.some((line) => line.trim())
const asks = ({ heading }: Section) => /[?？]\W*$/.test(heading)

/** The depth of the headings that are fronts: the one with the most questions, or else with the most different texts. */
function cardDepth(text: string): number {
  const worth = (depth: number) => {
    const own = sectionsOf(text, depth).filter((section) => section.depth === depth && isFilled(section))
    return new Set(own.map(({ heading }) => heading)).size + 2 * own.filter(asks).length
  }
  return best([1, 2, 3, 4, 5, 6], worth) ?? 6
}

function cutHeaded(text: string, depth: number): Cut {
  const rows: GridRow[] = []
  const skipped: Skipped[] = []
  let tags: string[] = []
  for (const section of sectionsOf(text, depth)) {
    const [heading = '', body = ''] = [section.heading, section.lines.join('\n')].map(plainMarkdown)
    if (section.depth === depth || (asks(section) && body)) {
      rows.push({ cells: [heading, body.replace(ANSWER_LABEL, '')], tags })
      continue
    }
    if (section.depth > 1) tags = [heading]
    if (heading) skipped.push({ text: heading, reason: 'heading' })
    if (body) skipped.push({ text: body, reason: 'not-a-pair' })
  }
  return { grids: [{ rows, header: [] }], skipped }
}

function cardsOf(sample: string): { depth: number; sections: Section[] } {
  const depth = sample.includes('# ') ? cardDepth(sample) : 0
  const sections = depth === 0 ? [] : sectionsOf(sample, depth)
  return { depth, sections: sections.filter((section) => section.depth === depth && isFilled(section)) }
}

/** Whether the headings are questions, so that even a table under one is part of its answer. */
export function asksInHeadings(sample: string): boolean {
  const { sections } = cardsOf(sample)
  return sections.length >= FEWEST_SECTIONS && share(sections, asks) > 0.5
}

/** A heading as the front, and what stands under it as the back. */
export function proposeHeaded(sample: string): Layout[] {
  const { depth, sections } = cardsOf(sample)
  if (sections.length < FEWEST_SECTIONS) return []
  const isBrief = ({ lines }: Section) =>
    lines.join('').length < BRIEF.characters && lines.filter((line) => line.trim()).length <= BRIEF.lines
  // An article has a few long sections. A glossary has many, and a paragraph or two in each.
  const isEntry = ({ lines }: Section) => sections.length >= 8 && lines.filter((line) => line.trim()).length <= 3
  const fit =
    share(sections, asks) > 0.5 ? 0.95 : 0.7 * share(sections, (section) => isBrief(section) || isEntry(section))
  return [{ name: 'headings', fit, cut: (text) => cutHeaded(text, depth) }]
}
