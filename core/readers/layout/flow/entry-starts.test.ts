import { expect, test } from 'vitest'
import { linesOf, pageOf } from '../../../../test/importing/pdf/pages.ts'
import { startFinders } from './entry-starts.ts'
import { describeFlow } from './flow.ts'

test.each<[string, string[], number[]]>([
  ['numbering', ['1. Rocks', 'are hard', '2. Rivers', 'are wet', '3. Winds', 'are cold'], [0, 2, 4]],
  [
    'numbering',
    ['1. *Rocks*', '2. *Rivers*', '1. Nile', '2. Rhine', '3. Volga', '3. *Winds*', '4. *Seas*'],
    [0, 1, 5, 6],
  ],
  ['question', ['What melts?', 'Ice.', 'What burns?', 'Wood.'], [0, 2]],
  ['label', ['Q: Name a gas', 'A: Neon', 'Q: Name a metal', 'A: Tin'], [0, 2]],
  ['capitals', ['DELTA', 'flat land', 'OASIS', 'a green place'], [0, 2]],
  ['colon', ['delta:', 'flat land', 'oasis:', 'a green place'], [0, 2]],
  ['space', ['delta', 'flat land', '', 'oasis', 'a green place'], [0, 2]],
  ['over-bullet', ['delta', '• flat', '• wet', 'oasis', '• green'], [0, 3]],
  ['type bold 10', ['*delta* flat land', 'by the sea', '*oasis* a green place'], [0, 2]],
  ['script cyrillic', ['мост', 'bridge', 'ключ', 'key'], [0, 2]],
  ['indent 0', ['delta', '\tflat land', 'oasis', '\ta green place'], [0, 2]],
])('%s finds the entries of %j', (name, texts, expected) => {
  const page = pageOf(texts, [60, 80])
  const frame = { page, left: 0, right: page.width }
  const lines = describeFlow(linesOf(page).map((line, at) => ({ line, at, frame })))
  const starts =
    startFinders(lines)
      .find((finder) => finder.name === name)
      ?.find(lines) ?? []
  expect([...starts].map(({ at }) => at)).toEqual(expected)
})
