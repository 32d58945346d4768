import { spellingKey } from '../../decks/write-notes.ts'
import type { Example, NoteRow } from '../../readers/reading.ts'
import { mapInSlices } from '../../slices.ts'
import type { DraftRow, NewRow } from './rows.ts'
import { swapSides } from './sides.ts'

type Sides = readonly (keyof Example)[]

/** The sides to match on, the most specific first. */
const MATCH_KEYS: readonly Sides[] = [['front', 'back'], ['front'], ['back']]

const keyOf = (note: Example, sides: Sides): string => sides.map((side) => spellingKey(note[side])).join('\n')

/**
 * Carries what the learner did to the rows of one reading over to the next. An edited row takes the place of the row
 * that it came from, or else is added. A row stays dropped only if it reads exactly as it did.
 */
export async function withEdits(rows: readonly NoteRow[], touched: readonly DraftRow[]): Promise<NewRow[]> {
  const result: NewRow[] = [...rows]
  const unplaced = new Set(touched)
  const taken = new Set<number>()
  for (const sides of MATCH_KEYS) {
    if (unplaced.size === 0) break
    const places = new Map<string, number | 'several'>()
    await mapInSlices(rows.entries(), ([at, { note }]) => {
      const key = keyOf(note, sides)
      places.set(key, places.has(key) && sides.length === 1 ? 'several' : at)
    })
    await mapInSlices([...unplaced], (old) => {
      if (old.leftOut && sides.length === 1) return
      // The sides may have been swapped, by the learner or by the new reading.
      for (const row of [old, swapSides(old)]) {
        const found = [row.edits?.was, row.note].map((note) => note && places.get(keyOf(note, sides)))
        const at = found.find((place): place is number => typeof place === 'number' && !taken.has(place))
        const read = at === undefined ? undefined : rows[at]
        if (at === undefined || !read) continue
        result[at] = edited(read, row)
        taken.add(at)
        unplaced.delete(old)
        return
      }
    })
  }
  const added = [...unplaced].filter((row) => row.edits?.was && !row.leftOut)
  return [...result, ...added.map(({ note, edits }) => ({ note, edits }))]
}

function edited(read: NoteRow, { note, edits, leftOut }: DraftRow): NewRow {
  const tags = [...new Set([...(read.note.tags ?? []), ...(edits?.tags ?? [])])]
  const tagged = { ...read.note, ...(tags.length > 0 && { tags }) }
  if (!edits?.was) return { ...read, note: tagged, edits, leftOut }
  const { cells, doubt, ...rest } = read
  const { front, back, example } = note
  const was = { front: read.note.front, back: read.note.back }
  return { ...rest, note: { ...tagged, front, back, ...(example && { example }) }, edits: { ...edits, was }, leftOut }
}
