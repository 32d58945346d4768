import { groupBy } from '../../../lib/statistics.ts'
import { type Block, findBlocks } from './blocks.ts'
import type { Contents } from './entry.ts'
import { describeFlow, type PlacedLine } from './flow/flow.ts'
import type { LinedPage } from './furniture.ts'
import type { Word } from './page.ts'
import { blocksByRuledTables } from './ruled-tables.ts'
import { findTables } from './table/grids.ts'

/** A way to divide pages into panels that are read one after the other. */
export interface View {
  name: string
  /** Without it, the panels are a page's ruled tables. */
  panels?: number
  /** How likely it is before any card has been seen. */
  prior: number
}

export const VIEWS: [View, ...View[]] = [
  { name: 'whole', panels: 1, prior: 1 },
  { name: 'halves', panels: 2, prior: 0.97 },
  { name: 'thirds', panels: 3, prior: 0.95 },
  { name: 'quarters', panels: 4, prior: 0.95 },
  { name: 'ruled', prior: 1.1 },
  { name: 'columns', panels: Infinity, prior: 0.9 },
]

/** Gives pages under a view, without the words that are `taken`. */
export type Viewer = (view: View, pages: LinedPage[], taken?: ReadonlySet<Word>) => Contents

/** Dividing a page is the costly part, so a viewer does it once for each page and view. */
export function createViewer(): Viewer {
  const divided = new Map<View, Map<LinedPage, Block[]>>(VIEWS.map((view) => [view, new Map()]))
  let last: { key: string; pages: LinedPage[]; lines: Contents['lines'] } | undefined
  function blocksOf(view: View, own: LinedPage): Block[] {
    const { page, lines } = own
    const whole = view === VIEWS[0] ? undefined : blocksOf(VIEWS[0], own)
    if (whole?.every(({ gutters }) => gutters.length === 0)) return whole
    const blocks =
      divided.get(view)?.get(own) ??
      (view.panels
        ? findBlocks(lines, { page, left: 0, right: page.width }, view.panels)
        : (blocksByRuledTables(own) ?? whole ?? []))
    divided.get(view)?.set(own, blocks)
    return blocks
  }

  return (view, pages, taken = new Set()) => {
    const blocks = pages.flatMap((page) => blocksOf(view, page))
    const placed = blocks
      .flatMap(({ lines, frame }) => lines.map((line) => ({ line, frame })))
      .map((own, at): PlacedLine => ({ ...own, at }))
    const isFree = (words: Word[]) => !words.some((word) => taken.has(word))
    const free = placed.filter(({ line }) => isFree(line.words))
    const key = `${view.name} ${free.length}`
    const lines = last?.key === key && last.pages === pages ? last.lines : describeFlow(free)
    last = { key, pages, lines }
    let tables: Contents['tables'] | undefined
    return {
      pages,
      lines,
      get tables() {
        tables ??= findTables(blocks, lines)
        return tables
      },
    }
  }
}

/** The pages under each view that divides them in a new way. */
export function distinctViews(viewer: Viewer, pages: LinedPage[], taken?: ReadonlySet<Word>): [View, Contents][] {
  const all = VIEWS.map((view): [View, Contents] => [view, viewer(view, pages, taken)])
  return [...groupBy(all, ([, contents]) => divisionOf(contents)).values()].flatMap((alike) => alike.slice(0, 1))
}

function divisionOf({ lines }: Contents): string {
  return [...groupBy(lines, ({ frame }) => frame).values()].map((own) => `${own[0]?.at}+${own.length}`).join()
}
