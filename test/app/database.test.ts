import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { migrate, pendingMigrations } from '../../db/migrate.ts'
import { testDatabase } from '../setup/database.ts'

test('a bigint reads as a number, a date as text, and the keys inside JSON are left alone', async () => {
  const { db } = await testDatabase()
  const { rows } = await sql`
    select 9007199254740991::bigint as big_one, date '2026-03-29' as day, '{"snake_case":1}'::jsonb as data,
      lower('ÄΣЖ') as folded`.execute(db)
  expect(rows).toEqual([{ bigOne: Number.MAX_SAFE_INTEGER, day: '2026-03-29', data: { snake_case: 1 }, folded: 'äσж' }])
})

test('processes that start together apply each migration once', async () => {
  const { db } = await testDatabase()
  await sql`drop schema public cascade; create schema public`.execute(db)
  const pending = await pendingMigrations(db)
  expect(pending).toContain('0002-outbox')
  expect((await Promise.all([migrate(db), migrate(db)])).flat()).toEqual(pending)
  expect(await pendingMigrations(db)).toEqual([])
})

test('a connection that breaks inside a transaction fails that transaction alone', async () => {
  const { db } = await testDatabase()
  const broken = db.transaction().execute((tx) => sql`select pg_terminate_backend(pg_backend_pid())`.execute(tx))
  await expect(broken).rejects.toThrow()
  expect((await sql`select 1 as one`.execute(db)).rows).toEqual([{ one: 1 }])
})
