export interface Page<Item> {
  readonly items: Item[]
  /** From 0. */
  readonly index: number
  readonly pageCount: number
  /** How many items come before this page. */
  readonly offset: number
  readonly total: number
}

interface Wanted {
  readonly index: number
  readonly size: number
  readonly total: number
}

export async function loadPage<Item>(
  wanted: Wanted,
  load: (offset: number, limit: number) => Promise<Item[]>,
): Promise<Page<Item>> {
  const place = locate(wanted)
  return { ...place, items: await load(place.offset, wanted.size) }
}

/** For a list that is already loaded. */
export function pageOf<Item>(all: readonly Item[], index: number, size: number): Page<Item> {
  const place = locate({ index, size, total: all.length })
  return { ...place, items: all.slice(place.offset, place.offset + size) }
}

/** A page that no longer exists, as after a deletion, becomes the last one. */
function locate({ index: wanted, size, total }: Wanted): Omit<Page<never>, 'items'> {
  const pageCount = Math.max(1, Math.ceil(total / size))
  const index = Math.max(0, Math.min(wanted, pageCount - 1))
  return { index, pageCount, offset: index * size, total }
}
