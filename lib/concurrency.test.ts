import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { forEachConcurrently } from './concurrency.ts'

test('items are handled three at a time, and one that fails holds up no other', async () => {
  const [begun, begunAtEachEnd]: [number[], number[]] = [[], []]
  const sweep = forEachConcurrently([1, 2, 3, 4, 5], 'Some failed', async (item) => {
    begun.push(item)
    await setImmediate()
    begunAtEachEnd.push(begun.length)
    if (item === 1) throw new Error('Broken')
  })
  await expect(sweep).rejects.toMatchObject({ message: 'Some failed', errors: [{ message: 'Broken' }] })
  expect(begun).toEqual([1, 2, 3, 4, 5])
  expect(begunAtEachEnd).toEqual([3, 4, 5, 5, 5])
})
