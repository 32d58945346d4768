import { runsOf } from '../../../lib/statistics.ts'
import type { Rule } from './page.ts'

/** Joins the pieces in which a table's lines come, cell by cell or dash by dash. */
export function joinRules(pieces: Rule[], within: { samePlace: number; bridgedGap: number }): Rule[] {
  const inOrder = pieces.toSorted((a, b) => a.at - b.at)
  const levels = runsOf(inOrder, (piece, _, level) => piece.at - level[0].at > within.samePlace)
  return levels.flatMap((level) => {
    const joined: Rule[] = []
    for (const piece of level.sort((a, b) => a.from - b.from)) {
      const open = joined.at(-1)
      if (open && piece.from <= open.to + within.bridgedGap) open.to = Math.max(open.to, piece.to)
      else joined.push({ ...piece })
    }
    return joined
  })
}
