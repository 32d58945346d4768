import fc from 'fast-check'
import { expect, test } from 'vitest'
import { extrasOf } from './doc-cells.ts'

/** Pieces of the properties that are looked for, with lengths that are too short and too long. */
const WORDS = ['08d6', '2bd6', '036a', '0000', '0100', '0301', '2000', 'ffff', 'ff', '02', 'ffd8ff']
const bytes = fc
  .array(fc.constantFrom(...WORDS), { maxLength: 300, size: 'max' })
  .map((words) => Buffer.from(words.join(''), 'hex'))

test('any properties are read to their end', () => {
  let found = 0
  const property = fc.property(bytes, bytes, fc.nat(255), (page, data, runCount) => {
    const main = Buffer.alloc(1024)
    page.copy(main, 512)
    main[1023] = runCount
    // Both kinds of runs are on page 1.
    for (const lengthAt of [0xfe, 0x106]) main.writeUInt32LE(12, lengthAt)
    const table = Buffer.from('000000000000000001000000', 'hex')
    found += [...extrasOf({ main, table, data })].length
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
  expect(found).toBeGreaterThan(0)
})
