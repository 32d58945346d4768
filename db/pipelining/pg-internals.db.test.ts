import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import pg from 'pg'
import { expect, onTestFinished, test, vi } from 'vitest'
import { testDatabase } from '../../test/setup/database.ts'
import { Batch } from './batch.ts'

// pg does not document these. If one fails after an upgrade, compare batch.ts and pipeline.ts with pg's lib/client.js.

const require = createRequire(import.meta.url)

test('package.json names the exact version that is installed', () => {
  expect(require('../../package.json').dependencies.pg).toBe(require('pg/package.json').version)
})

test('the client hands a query no replies but those that Batch was written for', () => {
  const client = readFileSync(require.resolve('pg/lib/client.js'), 'utf8')
  const called = new Set([...client.matchAll(/uery\.(handle\w+)\(/g)].map(([, name]) => name))
  const overridden = Object.getOwnPropertyNames(Batch.prototype).filter((name) => name.startsWith('handle'))
  // A batch has no empty statement, row limit or COPY, so these never come.
  const unused = ['handleEmptyQuery', 'handlePortalSuspended', 'handleCopyInResponse', 'handleCopyData']
  expect([...called].sort()).toEqual([...overridden, ...unused].sort())
})

test('utils.prepareValue turns values into what the protocol sends', () => {
  const values = [undefined, null, 7, true, ['a', 'b"c'], { n: 1 }, Buffer.from([1])]
  const sent = [null, null, '7', 'true', '{"a","b\\"c"}', '{"n":1}', Buffer.from([1])]
  expect(values.map((value) => pg.utils.prepareValue(value))).toEqual(sent)
})

test('in pipeline mode a batch and the query behind it are written before any reply, and each gets its own', async () => {
  const client = new pg.Client({ connectionString: (await testDatabase()).url, pipeline: true })
  await client.connect()
  onTestFinished(() => client.end())
  const sync = vi.spyOn(client.connection, 'sync')
  const done = vi.fn()
  const statement = { name: 'double', text: 'select $1::int * 2 as twice_over' }
  const calls = ['1', '2'].map((value) => ({ statement, values: [value], done }))

  client.query(new Batch(client, new Map(), calls, (error) => error))
  const behind = client.query('select $1::int as n', [3])
  expect(sync).toHaveBeenCalledTimes(2)

  expect((await behind).rows).toEqual([{ n: 3 }])
  expect(done.mock.calls).toEqual([2, 4].map((twiceOver) => [[{ twiceOver }], 'SELECT 1']))
})
