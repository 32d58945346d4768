import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { everyRow } from '../upgrade/databases.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { testDatabase } from './database.ts'
import { reusedDatabase } from './reused-database.ts'

describe('one story after another', () => {
  const WHERE = sql`select current_database() as name, pg_backend_pid() as pid`
  let used: { name: string; pids: number[] }

  test('the first leaves rows behind, and changes those that a migration wrote', async () => {
    const world = await startWorld()
    const ana = world.person('Ana')
    await ana.hasDeck(ANIMALS)
    await ana.says('/review')
    await ana.grades('Good')
    expect((await world.db.deleteFrom('topics').executeTakeFirst()).numDeletedRows).toBeGreaterThan(0)
    const everyone = sql`select current_database() as name, array_agg(pid) as pids from pg_stat_activity`
    used = (await everyone.execute(world.db)).rows[0]
  })

  test('the next gets the same database and an open connection, with the rows and ids of a new one', async () => {
    const [{ db }, fresh] = [await reusedDatabase(), await testDatabase()]
    expect((await WHERE.execute(db)).rows).toEqual([{ name: used.name, pid: expect.toBeOneOf(used.pids) }])
    expect(await everyRow(db)).toEqual(await everyRow(fresh.db))
    const sequences = sql`select sequencename, last_value from pg_sequences where schemaname = 'public' order by 1`
    expect((await sequences.execute(db)).rows).toEqual((await sequences.execute(fresh.db)).rows)
    await sql`alter table learners add mood text`.execute(db)
  })

  test('a database whose schema was changed is not used again', async () => {
    const { db } = await reusedDatabase()
    expect((await WHERE.execute(db)).rows[0].name).not.toBe(used.name)
  })
})
