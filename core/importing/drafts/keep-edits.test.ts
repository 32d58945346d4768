import { expect, test } from 'vitest'
import { withEdits } from './keep-edits.ts'
import type { NewRow } from './rows.ts'

function sides(pair: string) {
  const [front = '', back = ''] = pair.split('/')
  return { front, back }
}

const reworded = (was: string, now: string): NewRow => ({ note: sides(now), edits: { was: sides(was) } })

test.each<[string, NewRow, string[], string[]]>([
  ['the row is read as before', reworded('a/1', 'x/y'), ['a/1', 'b/2'], ['x/y', 'b/2']],
  ['the row is now read as it was edited', reworded('a b/1', 'a/b 1'), ['z/0', 'a/b 1'], ['z/0', 'a/b 1']],
  ['one side is read as before', reworded('a/1', 'a/one'), ['a/eins', 'b/zwei'], ['a/one', 'b/zwei']],
  ['the sides are now swapped', reworded('a/1', 'a/one'), ['1/a', '2/b'], ['one/a', '2/b']],
  ['several rows have that side', reworded('a/1', 'a/one'), ['a/2', 'a/3'], ['a/2', 'a/3', 'a/one']],
  ['the row is gone', reworded('a/1', 'a/one'), ['b/2'], ['b/2', 'a/one']],
  ['a dropped row is read as before', { note: sides('a/1'), leftOut: 'dropped' }, ['a/1', 'b/2'], ['b/2']],
  ['a dropped row is read otherwise', { note: sides('a/1'), leftOut: 'dropped' }, ['a/one'], ['a/one']],
])('where %s', async (_, touched, read, kept) => {
  const rows = await withEdits(
    read.map((pair) => ({ note: sides(pair) })),
    [{ ...touched, id: 1, number: 1 }],
  )
  expect(rows.flatMap(({ note, leftOut }) => (leftOut ? [] : `${note.front}/${note.back}`))).toEqual(kept)
})

test('a tag follows its row, and does not hold back a better reading of it', async () => {
  const tagged = { id: 1, number: 1, note: { ...sides('a/1'), tags: ['old', 'mine'] }, edits: { tags: ['mine'] } }
  const [row] = await withEdits([{ note: { ...sides('a/one'), tags: ['new'] } }], [tagged])
  expect(row?.note).toEqual({ front: 'a', back: 'one', tags: ['new', 'mine'] })
})
