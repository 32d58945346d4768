import { share } from '../../../../lib/statistics.ts'
import type { Cut, Layout } from '../layout.ts'
import { readOutline } from '../outline.ts'

function cutGapped(text: string): Cut {
  const { lines, ...rest } = readOutline(text)
  return { grids: [{ rows: lines.map(({ text, tags }) => ({ cells: text.split('\t'), tags })), header: [] }], ...rest }
}

/** Sentences with gaps, `{{c1::like this}}`, which need no back. */
export function proposeGapped(sample: string): Layout[] {
  const fit =
    0.99 *
    share(readOutline(sample).lines, ({ text }) => /^(?!").*\{\{c\d+::/.test(text) && !/\S[,;]\S|[,;]$/.test(text))
  return [{ name: 'gaps', fit, cut: cutGapped }]
}
