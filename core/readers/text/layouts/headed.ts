import { share } from '../../../../lib/statistics.ts'
import type { Cut, Layout } from '../layout.ts'
import { withoutEmphasis } from '../outline.ts'

const MOST_LINES = 6

/** Each Markdown heading with the text under it. The first has no heading, and is what stands above them all. */
function sectionsOf(text: string): string[][] {
  return `\n${text}`.split(/\n#{1,6} +/).map((section) => {
    const [heading = '', ...body] = section.split('\n').map((line) => withoutEmphasis(line.trim()))
    return [heading, body.filter((line) => /[^-*_]/.test(line)).join('\n')]
  })
}

function cutHeaded(text: string): Cut {
  return { grids: [{ rows: sectionsOf(text).map((cells) => ({ cells })), header: [] }], skipped: [] }
}

/** A heading as the front, and a few lines under it as the back. */
export function proposeHeaded(sample: string): Layout[] {
  const sections = sectionsOf(sample).filter(([heading, body]) => heading && body)
  if (sections.length < 3) return []
  const asks = share(sections, ([heading]) => heading?.endsWith('?')) > 0.5
  const brief = share(sections, ([, body = '']) => body.length < 400 && body.split('\n').length <= MOST_LINES)
  return [{ name: 'headings', fit: asks ? 0.95 : 0.7 * brief, cut: cutHeaded }]
}
