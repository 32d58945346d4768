import { expect, test } from 'vitest'
import { mergeNotes, updateNote } from './merge-notes.ts'

test.each([
  ['dog', 'hound', 'dog; hound'],
  ['dog, hound', 'Hound', 'dog, hound'],
  ['dog', 'dog; hound; cur', 'dog; hound, cur'],
  ['go (went, gone)', 'gone', 'go (went, gone); gone'],
])('merging %j with %j gives %j', (known, incoming, back) => {
  expect(mergeNotes({ front: 'a', back: known }, { front: 'A', back: incoming })).toEqual({ front: 'a', back })
})

test('an update keeps what the file says nothing about', () => {
  const known = { front: 'Hund', back: 'cat', example: 'Er bellt.', tags: ['mine'] }
  expect(updateNote(known, { front: 'Hund', back: 'dog', example: '', tags: ['a1'] })).toEqual({
    ...known,
    back: 'dog',
    tags: ['mine', 'a1'],
  })
})
