import type { Judge, Verdict } from '../judge/judge.ts'
import type { LinedPage } from './furniture.ts'
import type { Word } from './page.ts'
import { type Proposal, propose } from './proposal.ts'
import { proposeStrategies } from './strategies.ts'
import { distinctViews, type Viewer } from './views.ts'

export type Ranked = Verdict & { candidate: Proposal }

export interface LayoutDeps {
  judge: Judge
  viewer: Viewer
}

/** Judges every strategy under every view of a few pages. The best comes first. */
export function contest(pages: LinedPage[], taken: ReadonlySet<Word>, { judge, viewer }: LayoutDeps): Ranked[] {
  const seen = new Set<string>()
  const isNew = (key: string) => !seen.has(key) && seen.add(key)
  const proposals = distinctViews(viewer, pages, taken).flatMap(([view, contents]) =>
    proposeStrategies(contents).map((strategy) => propose(view, strategy, contents)),
  )
  return proposals
    .filter(({ reading }) => reading.rows.length > 0)
    .sort((a, b) => b.evidence - a.evidence)
    .filter(({ entries, leftOver }) => isNew(`${leftOver} ${entries.map(({ note }) => note.front + note.back.length)}`))
    .map((candidate) => ({ ...judge(candidate), candidate }))
    .sort((a, b) => b.score - a.score)
}
