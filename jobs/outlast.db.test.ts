import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { systemClock as clock } from '../db/clock.ts'
import { testDatabase } from '../test/setup/database.ts'
import { outlastOutage } from './outlast.ts'

test('work is done again after a lost connection, and not after a fault of its own', async () => {
  const { db } = await testDatabase()
  let tries = 0
  await outlastOutage({ db, clock }, async ({ tx }) => {
    if (++tries === 1) await sql`select pg_terminate_backend(pg_backend_pid())`.execute(tx)
  })
  expect(tries).toBe(2)

  const faulty = outlastOutage({ db, clock }, ({ tx }) => sql`select ${++tries}::int / 0`.execute(tx))
  await expect(faulty).rejects.toThrow('division by zero')
  expect(tries).toBe(3)
})
