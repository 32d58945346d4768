import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { systemClock } from '../../lib/clock.ts'
import { testDatabase } from '../../test/setup/database.ts'
import { transact } from '../transact.ts'
import { createGroupCommit } from './group-commit.ts'
import { deferredWrite, preparedQuery } from './prepared-query.ts'

const lock = preparedQuery(
  (_tx, { owner }) => sql`select *, txid_current() as xid from purses where owner = ${owner} for update`,
)
const fill = deferredWrite((_tx, { owner, coins }) => sql`update purses set coins = ${coins} where owner = ${owner}`)

async function bank() {
  const { db } = await testDatabase()
  await sql`create table purses (owner integer primary key, coins integer check (coins >= 0))`.execute(db)
  await sql`insert into purses select generate_series(1, 3), 0`.execute(db)
  const deps = { db, clock: systemClock }
  const groupCommit = createGroupCommit(deps, () => {})
  return {
    store: deps,
    /** Gives the transaction that it was done in. */
    add: (owner, coins, then = () => {}) =>
      groupCommit(async (work) => {
        const [purse] = await lock(work, { owner })
        fill(work, { owner, coins: purse.coins + coins })
        then()
        return { owner, result: purse.xid }
      }),
    coins: async () => (await sql`select coins from purses order by owner`.execute(db)).rows.map(({ coins }) => coins),
  }
}

test('work that comes at once shares a transaction', async () => {
  const { add, coins } = await bank()
  const transactions = await Promise.all([add(1, 10), add(2, 20), add(3, 30)])
  expect(new Set(transactions).size).toBe(1)
  expect(await coins()).toEqual([10, 20, 30])
})

test('two members with one owner do not overwrite each other', async () => {
  const { add, coins } = await bank()
  await Promise.all([add(1, 10), add(2, 20), add(1, 5)])
  expect(await coins()).toEqual([15, 20, 0])
})

test.each([
  ['in the database', -1, () => {}, 'check constraint'],
  ['in the code', 1, () => JSON.parse(''), 'JSON'],
])('a member that fails %s fails alone, and the others count once', async (_where, amount, then, message) => {
  const { add, coins } = await bank()
  const [first, broken, last] = [add(1, 10), add(2, amount, then), add(3, 30)]
  await expect(broken).rejects.toThrow(message)
  await Promise.all([first, last])
  expect(await coins()).toEqual([10, 0, 30])
})

test('a member whose row is locked holds nobody else up, even while jobs have every common connection', async () => {
  const { store: deps, add, coins } = await bank()
  const { blocked } = await transact(deps, async (work) => {
    const jobs = await Promise.all(Array.from({ length: 9 }, () => deps.db.acquire('common')))
    await lock(work, { owner: 2 })
    const [first, blocked, last] = [add(1, 10), add(2, 20), add(3, 30)]
    await Promise.all([first, last])
    for (const job of jobs) job.release(true)
    expect(await coins()).toEqual([10, 0, 30])
    return { blocked }
  })
  await blocked
  expect(await coins()).toEqual([10, 20, 30])
})
