import { best, commonest, groupBy, runsOf, share, sum } from '../../../lib/statistics.ts'
import { scriptOf } from '../columns/script.ts'
import { plainFaultOf } from '../judge/judge.ts'
import { contest, type LayoutDeps, type Ranked } from './contest.ts'
import { type Entry, endOf, startOf, wordsOf } from './entry.ts'
import type { FlowLine } from './flow/flow.ts'
import type { LinedPage } from './furniture.ts'
import type { Word } from './page.ts'
import { candidateOf, propose } from './proposal.ts'
import { pickSample, sampleAt } from './samples.ts'

/** What one winning strategy reads in the whole document. */
export interface List {
  winner: Ranked
  /** All that were judged on the winner's pages, the best first. */
  rivals: Ranked[]
  entries: Entry[]
}

/** The confidence that the best reading of some pages needs, by what it is and what stands around it. */
export const LEAST = { alone: 0.08, main: 0.2, fewAlone: 0.4, few: 0.75, further: 0.65, stretch: 0.1 }

const ALONE = { leftOver: 0.25, longCards: 0.45, cutSides: 0.2 }

/** A few long entries fill their page if no more than this share of it is something else. */
const FILLS_PAGE = 1 / 3

/** At most so many are held. Under `sure`, the first is held on the pages at other shares of the document too. */
const CONTESTS = { most: 6, sure: 0.85, otherPlaces: [0.15, 0.55] }

/** A stretch is entries with at most `gap` lines between them. With fewer than `judged`, it is too short to judge. */
const STRETCH = { gap: 3, judged: 5, pageRows: 8 }

/**
 * Strategies compete on a few pages, and the winner reads the whole document. Others then compete for what it leaves,
 * so that a book gives each of its lists. A `first` contest that has been decided already goes ahead of all.
 */
export function findLists(pages: LinedPage[], deps: LayoutDeps, first?: Ranked[]): { lists: List[]; rivals: Ranked[] } {
  const [lists, doubtful]: [List[], Ranked[][]] = [[], []]
  const [taken, tried] = [new Set<Word>(), new Set<LinedPage>()]
  function take(list: List): void {
    if (list.entries.length > 0) lists.push(list)
    const captioned = list.entries.flatMap(({ hasCaptions, lines }) =>
      hasCaptions ? lines.map(({ frame }) => frame.page) : [],
    )
    for (const word of [...list.entries.flatMap(wordsOf), ...[...new Set(captioned)].flatMap(({ words }) => words)])
      taken.add(word)
  }

  if (first?.[0]) take(applied(first[0], first, pages, taken, deps))
  for (let count = 0; count < CONTESTS.most; count++) {
    const picked = pickSample(pages, taken, tried)
    if (picked.length === 0) break
    const contested = { sample: picked, rivals: contest(picked, taken, deps) }
    const { sample, rivals } = count === 0 && !first ? surest(contested, pages, deps) : contested
    const [winner] = rivals
    const before = lists.length
    if (winner && winner.confidence >= Math.max(LEAST.further, leastFor(winner)))
      take(applied(winner, rivals, pages, taken, deps))
    else doubtful.push(rivals)
    if (lists.length === before) for (const page of sample) tried.add(page)
  }

  // A doubtful list is better than none, and than a few sure cards from the cover.
  const sizeOf = ({ entries }: List) => entries.length
  const others = doubtful.flatMap((rivals) =>
    rivals[0] && rivals[0].confidence >= leastFor(rivals[0]) && !first
      ? applied(rivals[0], rivals, pages, taken, deps)
      : [],
  )
  const main = best(others, (list) => sizeOf(list) * list.winner.confidence)
  if (main && sizeOf(main) * main.winner.confidence > sum(lists.map(sizeOf)) * LEAST.further) take(main)
  lists.sort((a, b) => sizeOf(b) - sizeOf(a))
  return { lists, rivals: lists[0]?.rivals ?? doubtful[0] ?? [] }
}

interface Contested {
  sample: LinedPage[]
  rivals: Ranked[]
}

/**
 * The pages that look most like a list may be an index or a piece of code, and their winner would misread the rest. So
 * unless it is sure, other parts of the document are tried too.
 */
function surest(first: Contested, pages: LinedPage[], deps: LayoutDeps): Contested {
  const confidenceOf = ({ rivals: [winner] }: Contested) =>
    winner && winner.confidence >= leastFor(winner) ? winner.confidence : 0
  if (confidenceOf(first) >= CONTESTS.sure) return first
  const others = CONTESTS.otherPlaces.flatMap((place) => {
    const sample = sampleAt(place, pages)
    return sample.some((page) => first.sample.includes(page))
      ? []
      : { sample, rivals: contest(sample, new Set(), deps) }
  })
  const other = best(others, confidenceOf)
  return other && confidenceOf(other) > Math.max(LEAST.further, confidenceOf(first)) ? other : first
}

/** Any page of prose has a few things that look like cards. A list that explains its pages may have any look. */
function leastFor({ candidate: { entries, leftOver = 0, prose = 0 }, features }: Ranked): number {
  const isAlone =
    leftOver + prose < ALONE.leftOver &&
    !plainFaultOf(features) &&
    features.cutSides < ALONE.cutSides &&
    features.longCards < ALONE.longCards
  if (entries.length >= STRETCH.judged) return isAlone ? LEAST.alone : LEAST.main
  if (isAlone) return LEAST.main
  return entries.length > 2 && leftOver + prose < FILLS_PAGE ? LEAST.fewAlone : LEAST.few
}

/** Lets a winner read all the pages, and keeps the stretches of its entries that are credible. */
function applied(
  winner: Ranked,
  rivals: Ranked[],
  pages: LinedPage[],
  taken: ReadonlySet<Word>,
  deps: LayoutDeps,
): List {
  const { view, strategy, entries: known, leftOver = 0, prose = 0 } = winner.candidate
  const contents = deps.viewer(view, pages, taken)
  const { entries: all } = propose(view, strategy, contents)
  const entries = share(known, holdsTwoEntries) > 0.5 ? all : all.filter((entry) => !holdsTwoEntries(entry))
  const pageOf = (line?: FlowLine) => line?.frame.page
  const read = new Set(entries.flatMap(({ lines }) => lines))
  const shares = new Map(
    [...groupBy(contents.lines, pageOf)].map(([page, own]) => [page, share(own, (line) => read.has(line))]),
  )
  const usual = commonest(known.map(kindOf))
  const indexOf = new Map(contents.lines.map((line, index) => [line.at, index]))

  function isCredible(stretch: Entry[]): boolean {
    const isAlike = share(stretch, (entry) => kindOf(entry) === usual) >= 0.5
    const isAmidList = (shares.get(pageOf(stretch[0]?.lines[0])) ?? 0) >= (1 - leftOver - prose) / 2
    if (stretch.length < STRETCH.judged) return isAlike && isAmidList
    if (isAlike && (winner.candidate.isTaught || (isAmidList && stretch.length >= STRETCH.pageRows))) return true
    const places = stretch.flatMap(({ lines }) => lines.map(({ at }) => indexOf.get(at) ?? 0))
    const own = candidateOf('', stretch, contents.lines.slice(places[0], (places.at(-1) ?? 0) + 1))
    const least = Math.min(LEAST.stretch, winner.confidence / 3) * (isAlike && isAmidList ? 0.1 : 1)
    return own.reading.rows.length === 0 || deps.judge(own).confidence >= least
  }

  const stretches = runsOf(entries, (entry, above, run) => {
    const isNewPage = pageOf(entry.lines[0]) !== pageOf(above.lines[0])
    const isOtherTable = entry.row?.columns !== above.row?.columns && entry.row?.columns.length
    return (
      startOf(entry) - endOf(above) > STRETCH.gap + 1 || isOtherTable || (isNewPage && run.length >= STRETCH.pageRows)
    )
  })
  return { winner, rivals, entries: stretches.length === 1 ? entries : stretches.filter(isCredible).flat() }
}

/** Two lists side by side may look like one, but then each side has the sign that parts a term from its meaning. */
function holdsTwoEntries({ note }: Entry): boolean {
  const [front, back] = [note.front, note.back].map((side) => /^[^:]{1,30}?\S(:| [-–—=]) \S/.exec(side)?.[1])
  return front !== undefined && front === back
}

/** Entries of one list have the same scripts, and fronts in the same type. */
function kindOf({ note, sides: [front] }: Entry): string {
  return [scriptOf(note.front), scriptOf(note.back), front.find(({ text }) => /\p{L}/u.test(text))?.look].join()
}
