import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { systemClock as clock } from '../../lib/clock.ts'
import { testDatabase } from '../../test/setup/database.ts'
import { transactWithRetry } from './retry.ts'

test('work is done again after a lost connection, and not after a fault of its own', async () => {
  const { db } = await testDatabase()
  let tries = 0
  await transactWithRetry({ db, clock }, async ({ tx }) => {
    if (++tries === 1) await sql`select pg_terminate_backend(pg_backend_pid())`.execute(tx)
  })
  expect(tries).toBe(2)

  const faulty = transactWithRetry({ db, clock }, ({ tx }) => sql`select ${++tries}::int / 0`.execute(tx))
  await expect(faulty).rejects.toThrow('division by zero')
  expect(tries).toBe(3)
})
