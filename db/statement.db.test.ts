import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { testDatabase } from '../test/setup/database.ts'
import { systemClock } from './clock.ts'
import { statement, write } from './statement.ts'
import { transact } from './transact.ts'

const insert = write((_tx, { n }: { n: number }) => sql`insert into numbers (n) values (${n})`)
const above = statement((_tx, { n }: { n: number }) => sql`select * from numbers where n > ${n} order by n`)

async function store() {
  const { db } = await testDatabase()
  await sql`create table numbers (n integer primary key)`.execute(db)
  return { db, clock: systemClock }
}

test('a write that is not waited for is seen by what follows it, and is committed', async () => {
  const numbers = await store()
  const seen = await transact(numbers, async (work) => {
    await insert(work, { n: 1 })
    const first = await above(work, { n: 0 })
    await insert(work, { n: 2 })
    return first
  })
  expect(seen).toEqual([{ n: 1 }])
  expect(await transact(numbers, (work) => above(work, { n: 1 }))).toEqual([{ n: 2 }])
})

test.each([true, false])(
  'if it fails (with a read after it: %s), the transaction fails with its error',
  async (reads) => {
    const numbers = await store()
    const twice = transact(numbers, async (work) => {
      await insert(work, { n: 1 })
      await insert(work, { n: 1 })
      if (reads) await above(work, { n: 0 })
    })
    await expect(twice).rejects.toMatchObject({ code: '23505' })
    expect(await transact(numbers, (work) => above(work, { n: 0 }))).toEqual([])
  },
)

test('a prepared statement outlives a migration that changes what it returns', async () => {
  const numbers = await store()
  await transact(numbers, (work) => insert(work, { n: 1 }).then(() => above(work, { n: 0 })))
  await sql`alter table numbers add name text default 'one'`.execute(numbers.db)
  expect(await transact(numbers, (work) => above(work, { n: 0 }))).toEqual([{ n: 1, name: 'one' }])
})
