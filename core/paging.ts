export interface Page<Item> {
  readonly items: Item[]
  /** From 0. */
  readonly index: number
  readonly pageCount: number
  /** How many items come before this page. */
  readonly offset: number
  readonly total: number
}

/** A page that no longer exists, as after a deletion, becomes the last one. */
export async function loadPage<Item>(
  wanted: { index: number; size: number; total: number },
  load: (offset: number, limit: number) => Promise<Item[]> | Item[],
): Promise<Page<Item>> {
  const pageCount = Math.max(1, Math.ceil(wanted.total / wanted.size))
  const index = Math.max(0, Math.min(wanted.index, pageCount - 1))
  const offset = index * wanted.size
  return { items: await load(offset, wanted.size), index, pageCount, offset, total: wanted.total }
}
