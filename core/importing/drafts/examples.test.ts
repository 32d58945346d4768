import { expect, test } from 'vitest'
import type { Choice, ReadResult } from '../../readers/reading.ts'
import { readByExamples, splitsOf } from './examples.ts'

const shown = (examples: Choice['examples'] = []) => examples.map(({ front, back }) => `${front}/${back}`)

test.each([
  ['abroad - yurt dışı', ['abroad/yurt dışı']],
  ['well-known – bekannt', ['well-known/bekannt']],
  ['a - b - c', ['a/b - c', 'a - b/c']],
  ['a - b | c', ['a - b/c', 'a/b | c']],
  ['force - F = ma', ['force/F = ma', 'force - F/ma']],
  ['to go\tgehen - ging', ['to go/gehen - ging', 'to go gehen/ging']],
  ['to go    weg gehen', ['to go/weg gehen']],
  ['Hund  -  dog', ['Hund/dog']],
  ['Hund: the dog', ['Hund/the dog']],
  ['Hund dog', ['Hund/dog']],
  ['Hund-dog', ['Hund/dog']],
  ['cell - The smallest ... of life', ['cell/The smallest … of life']],
  ['cell - The smallest...life', ['cell/The smallest…life', 'cell/The smallest … life']],
  ['abroad yurt dışı', []],
  ['Hund -', []],
  ['Hund - ...', []],
  ['Hund', []],
])('%j is split as %j', (line, splits) => expect(shown(splitsOf(line))).toEqual(splits))

test('a side that the draft has tells where to split', () => {
  expect(shown(splitsOf('abroad yurt dışı', new Set(['abroad'])))).toEqual(['abroad/yurt dışı'])
  expect(shown(splitsOf('a - b - c', new Set(['c'])))).toEqual(['a - b/c', 'a/b - c'])
})

/** A file with these sides, which records the examples that it is read with. */
function fileWith(...sides: string[]) {
  const tries: string[] = []
  function read(choice: Choice | undefined): ReadResult {
    tries.push(shown(choice?.examples).join(' + '))
    const text = choice?.examples?.flatMap(({ front, back }) => [front, back]).find((side) => !sides.includes(side))
    return text
      ? { ok: false, refusal: { code: 'example-not-found', text } }
      : { ok: true, reading: { rows: [], skipped: [] } }
  }
  return { tries, read }
}

test('only the line that the reader refuses is split anew', async () => {
  const { tries, read } = fileWith('a', 'b - c', 'd - e', 'f')
  const { choice } = await readByExamples(
    { pages: '2' },
    ['a - b - c', 'd - e - f'].map((line) => splitsOf(line)),
    read,
  )
  expect(tries).toEqual(['a/b - c + d/e - f', 'a/b - c + d - e/f'])
  expect(choice).toMatchObject({ pages: '2', examples: [{ front: 'a' }, { front: 'd - e' }] })
})

test('an earlier example stays beside a new one, unless the pages read no longer have it', async () => {
  const earlier = { examples: [...splitsOf('x - y'), ...splitsOf('a - b')] }
  const both = fileWith('a', 'b', 'c', 'd')
  await readByExamples(earlier, [splitsOf('c - d')], both.read)
  expect(both.tries).toEqual(['a/b + c/d'])

  const { tries, read } = fileWith('c', 'd')
  expect((await readByExamples(earlier, [], read)).result.ok).toBe(true)
  expect(tries).toEqual(['x/y + a/b', ''])
})

test('a line that is in no way in the file is refused by its likeliest split, after a few tries', async () => {
  const { tries, read } = fileWith('a')
  const { result } = await readByExamples(undefined, [splitsOf('a - b - c - d - e - f - g')], read)
  expect(result).toEqual({ ok: false, refusal: { code: 'example-not-found', text: 'b - c - d - e - f - g' } })
  expect(tries).toHaveLength(4)
})
