import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { systemClock } from '../../lib/clock.ts'
import { testDatabase } from '../../test/setup/database.ts'
import { connect } from '../connect.ts'
import { transact } from '../transact.ts'
import { deferredWrite, preparedQuery } from './prepared-query.ts'

const insert = deferredWrite((_tx, { n }: { n: number }) => sql`insert into numbers (n) values (${n})`)
const above = preparedQuery((_tx, { n }: { n: number }) => sql`select * from numbers where n > ${n} order by n`)

async function deps() {
  const { db } = await testDatabase()
  await sql`create table numbers (n integer primary key)`.execute(db)
  return { db, clock: systemClock }
}

test('a write that is not waited for is seen by what follows it, and is committed', async () => {
  const numbers = await deps()
  const seen = await transact(numbers, async (scope) => {
    insert(scope, { n: 1 })
    const first = await above(scope, { n: 0 })
    insert(scope, { n: 2 })
    return first
  })
  expect(seen).toEqual([{ n: 1 }])
  expect(await transact(numbers, (scope) => above(scope, { n: 1 }))).toEqual([{ n: 2 }])
})

test.each([true, false])(
  'if it fails (with a read after it: %s), the transaction fails with its error',
  async (reads) => {
    const numbers = await deps()
    const twice = transact(numbers, async (scope) => {
      insert(scope, { n: 1 })
      insert(scope, { n: 1 })
      if (reads) await above(scope, { n: 0 })
    })
    await expect(twice).rejects.toMatchObject({ code: '23505' })
    expect(await transact(numbers, (scope) => above(scope, { n: 0 }))).toEqual([])
  },
)

test('a prepared statement outlives a migration that changes what it returns', async () => {
  const numbers = await deps()
  await transact(numbers, (scope) => {
    insert(scope, { n: 1 })
    return above(scope, { n: 0 })
  })
  await sql`alter table numbers add name text default 'one'`.execute(numbers.db)
  expect(await transact(numbers, (scope) => above(scope, { n: 0 }))).toEqual([{ n: 1, name: 'one' }])
})

test('statements that are asked for side by side each get their own rows, in order with plain queries', async () => {
  const answers = await transact(await deps(), (scope) => {
    insert(scope, { n: 1 })
    insert(scope, { n: 2 })
    const count = sql`select count(*) as row_count from numbers`.execute(scope.tx).then(({ rows }) => rows)
    return Promise.all([above(scope, { n: 1 }), above(scope, { n: 2 }), above(scope, { n: 0 }), count])
  })
  expect(answers).toEqual([[{ n: 2 }], [], [{ n: 1 }, { n: 2 }], [{ rowCount: 2 }]])
})

test('a transaction whose failure was swallowed is not reported as committed', async () => {
  const numbers = await deps()
  const careless = transact(numbers, async (scope) => {
    insert(scope, { n: 1 })
    await sql`select 1 / 0`.execute(scope.tx).catch(() => {})
  })
  await expect(careless).rejects.toThrow('division by zero')
  expect(await transact(numbers, (scope) => above(scope, { n: 0 }))).toEqual([])
})

test('nothing gets through once the transaction has ended', async () => {
  const scope = await transact(await deps(), async (scope) => scope)
  expect(() => insert(scope, { n: 1 })).toThrow('has ended')
  await expect(above(scope, { n: 0 })).rejects.toThrow('has ended')
  await expect(sql`select`.execute(scope.tx)).rejects.toThrow('has ended')
})

test('a failure between two first uses of a statement is named by all that follow, and the statement lives on', async () => {
  const numbers = await deps()
  const outcomes = await transact(numbers, async (scope) => {
    const { query } = await scope.tx.pipeline.asPool.connect()
    const calls = [above(scope, { n: 0 }), query('select 1 / 0', []), above(scope, { n: 0 })]
    throw await Promise.allSettled(calls)
  }).catch((settled) => settled)
  expect(outcomes.map(({ reason }) => reason?.message)).toEqual([undefined, 'division by zero', 'division by zero'])
  expect(await transact(numbers, (scope) => above(scope, { n: 0 }))).toEqual([])
})

test.each([
  ['tests a flag', ({ all }) => (all ? sql`select 1` : sql`select 2`), 'reads `all` without binding it'],
  ['compares with a constant', ({ by }) => sql`select ${by === 'name' ? 1 : 2}`, 'reads `by` without binding it'],
  ['tests what it binds', ({ n }) => (n ? sql`select ${n}` : sql`select`), 'branches on an argument'],
  ['gives a default', ({ n }) => sql`select ${n ?? 0}`, 'branches on an argument'],
  ['calculates', ({ n }) => sql`select ${n + 1}`, 'inspects `n`'],
  ['reads a property', ({ note }) => sql`select ${note.id}`, 'inspects `note`'],
  ['serialises', ({ note }) => sql`select ${JSON.stringify(note)}`, 'inspects `note`'],
  ['iterates', ({ ids }) => sql`select ${sql.join([...ids])}`, 'inspects `ids`'],
  ['spreads its arguments', (args) => sql`select ${{ ...args }.n}`, 'lists its arguments'],
])('a builder that %s is refused', (_what, build, message) => {
  const tx = connect('postgres://unused')
  expect(() => preparedQuery((_tx, args) => build(args))({ tx }, {})).toThrow(message)
})
