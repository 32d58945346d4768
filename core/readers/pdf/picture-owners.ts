import { best, groupBy } from '../../../lib/statistics.ts'
import type { Box, NoteRow } from '../reading.ts'
import { areaOf, type Bounds, boundsOf } from './matrix.ts'
import type { PdfPage } from './read-page.ts'

export interface OwnedPicture {
  page: PdfPage
  bounds: Bounds
  row: NoteRow
  side: 'front' | 'back'
}

/** In points, and as a share of the page. Smaller ones are icons, and larger ones backgrounds or scans. */
const PICTURE = { shortestSide: 24, mostOfPage: 0.6, longestRatio: 6 }
/** In points: how far from its entry a picture may stand. */
const REACH = { beside: 220, overOrUnder: 30 }
/** The vertical overlap, as a share of the shorter box, at which a picture and an entry are side by side. */
const SHARED_HEIGHT = 0.5

/** A picture under `side` points in the margin is a section icon, unless at least `share` of the entries have one. */
const ICON = { side: 45, share: 0.5 }

type Position = 'beside' | 'under' | 'over'

interface Entry {
  row: NoteRow
  front: Bounds
  back: Bounds
  whole: Bounds
}

interface Claim {
  page: PdfPage
  bounds: Bounds
  entry: Entry
  position: Position
  gap: number
}

/** Finds the entry that each picture belongs to, by where they stand. Nothing is decoded. */
export function findOwners(pages: PdfPage[], rows: NoteRow[]): OwnedPicture[] {
  const illustrated = pages.filter((page) => page.pictures.some((bounds) => isIllustration(bounds, page)))
  if (illustrated.length === 0) return []
  const rowsByPage = groupBy(rows, ({ place }) => place?.front[0]?.page)
  const backsByPage = groupBy(rows, ({ place }) => place?.back.at(-1)?.page)
  let entryCount = 0
  const claims = illustrated.flatMap((page) => {
    const onPage = new Set([...(rowsByPage.get(page.number) ?? []), ...(backsByPage.get(page.number) ?? [])])
    const entries = [...onPage].map((row) => entryOf(row, page.number))
    entryCount += entries.length
    return page.pictures
      .filter((bounds) => isIllustration(bounds, page))
      .map((bounds) => claimsOn(bounds, entries, page))
  })
  // A logo may be over the first entry and clip art under the last, so those positions count only if many entries use
  // them.
  const counts = groupBy(
    claims.flatMap((all) => best(all, ({ gap }) => -gap) ?? []),
    ({ position }) => position,
  )
  const [over = 0, under = 0] = (['over', 'under'] as const).map((position) => counts.get(position)?.length ?? 0)
  const usualPosition = over > under && over >= Math.max(2, entryCount / 2) ? 'over' : 'under'
  const claimedCount = claims.filter((all) => all.length > 0).length
  return claims.flatMap((all) => {
    const isBetweenEntries = all.some(({ position }) => position === 'over')
    const isUsual = usualPosition === 'over' || isBetweenEntries || under >= Math.max(2, entryCount / 4)
    const claim =
      all.find(({ position }) => position === 'beside') ??
      all.find(({ position }) => isUsual && position === usualPosition)
    const isIcon = claim && claimedCount < ICON.share * entryCount && isSmallAndOutside(claim)
    return claim && !isIcon
      ? [{ page: claim.page, bounds: claim.bounds, row: claim.entry.row, side: sideOf(claim) }]
      : []
  })
}

function isSmallAndOutside({ bounds, entry }: Claim): boolean {
  const isSmall = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top) < ICON.side
  return isSmall && sharedWidth(bounds, entry.whole) <= 0
}

function isIllustration(bounds: Bounds, { width, height }: PdfPage): boolean {
  const sides = [bounds.right - bounds.left, bounds.bottom - bounds.top]
  const shorter = Math.min(...sides)
  const isShaped = shorter >= PICTURE.shortestSide && Math.max(...sides) <= PICTURE.longestRatio * shorter
  return isShaped && areaOf(bounds) <= PICTURE.mostOfPage * width * height
}

function entryOf(row: NoteRow, page: number): Entry {
  const around = (boxes: Box[]) =>
    boundsOf(
      boxes
        .filter((box) => box.page === page)
        .flatMap(({ left, top, right, bottom }) => [
          { x: left, y: top },
          { x: right, y: bottom },
        ]),
    )
  const { front = [], back = [] } = row.place ?? {}
  return { row, front: around(front), back: around(back), whole: around([...front, ...back]) }
}

/** Negative where they lie apart. */
const sharedWidth = (a: Bounds, b: Bounds) => Math.min(a.right, b.right) - Math.max(a.left, b.left)
const sharedHeight = (a: Bounds, b: Bounds) => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)

/** The nearest entry in each position. */
function claimsOn(bounds: Bounds, entries: Entry[], page: PdfPage): Claim[] {
  const claim = (position: Position, among: Entry[], gapTo: (whole: Bounds) => number, reach: number): Claim[] => {
    const entry = best(among, ({ whole }) => -gapTo(whole))
    return entry && gapTo(entry.whole) <= reach ? [{ page, bounds, entry, position, gap: gapTo(entry.whole) }] : []
  }
  const level = entries.filter(({ whole }) => {
    const lower = Math.min(whole.bottom - whole.top, bounds.bottom - bounds.top)
    return sharedHeight(whole, bounds) > SHARED_HEIGHT * lower
  })
  const [beside] = claim('beside', level, (whole) => -sharedWidth(whole, bounds), REACH.beside)
  // One that runs down beside several entries belongs to none of them.
  const isOwn = beside && level.filter(({ whole }) => sharedWidth(whole, beside.entry.whole) > 0).length === 1
  if (isOwn) return [{ ...beside, gap: 0 }]
  const inColumn = entries.filter(({ whole }) => sharedWidth(whole, bounds) > 0)
  if (inColumn.some((entry) => level.includes(entry))) return []
  const above = inColumn.filter(({ whole }) => whole.top < bounds.top)
  const below = inColumn.filter(({ whole }) => whole.top >= bounds.top)
  return [
    ...claim('under', above, (whole) => bounds.top - whole.bottom, REACH.overOrUnder),
    ...claim('over', below, (whole) => whole.top - bounds.bottom, REACH.overOrUnder),
  ]
}

/** A picture may give the answer away, so it is on the front only where it plainly stands with the question. */
function sideOf({ bounds, entry: { front, back } }: Claim): OwnedPicture['side'] {
  if (areaOf(front) === 0 || areaOf(back) === 0) return areaOf(front) > 0 ? 'front' : 'back'
  const isStacked = sharedWidth(front, back) > 0 && front.bottom <= back.top + 1
  if (isStacked) return bounds.top >= front.bottom - 1 && bounds.bottom <= back.top + 1 ? 'front' : 'back'
  return sharedWidth(bounds, front) > 0 && sharedWidth(bounds, back) <= 0 ? 'front' : 'back'
}
