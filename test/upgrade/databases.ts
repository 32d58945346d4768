import { randomBytes } from 'node:crypto'
import { sql } from 'kysely'
import { onTestFinished } from 'vitest'
import type { Database } from '../../db/connect.ts'
import { connect } from '../../db/connect.ts'
import { testDatabase } from '../setup/database.ts'
import { urlOfDatabase } from '../setup/template.ts'

/** What a hosted PostgreSQL gives: a database with nothing in it, owned by a user with no special rights. */
export async function blankDatabase() {
  const admin = await testDatabase()
  const name = `blank_${randomBytes(6).toString('hex')}`
  await sql.raw(`create role ${name}`).execute(admin.db)
  await sql.raw(`create database ${name} owner ${name}`).execute(admin.db)
  const address = new URL(urlOfDatabase(admin.url, name))
  address.searchParams.set('options', `-c role=${name} -c extra_float_digits=0`)
  const db = connect(address.href)
  onTestFinished(async () => {
    await db.destroy()
    await sql.raw(`drop database ${name} with (force)`).execute(admin.db)
  })
  return { db, url: address.href }
}

/** Every row of every table, as JSON. */
export async function everyRow(db: Database) {
  return db.transaction().execute(async (tx) => {
    await sql`set local extra_float_digits = 3; set local timezone = 'UTC'`.execute(tx)
    const { rows: tables } = await sql<{ name: string }>`
      select tablename as name from pg_tables where schemaname = 'public' and tablename not like 'kysely%'`.execute(tx)
    const all: Record<string, string[]> = {}
    for (const { name } of tables) {
      const query = sql<{ row: string }>`select to_json(each)::text as row from ${sql.id(name)} each`
      all[name] = (await query.execute(tx)).rows.map(({ row }) => row).sort()
    }
    return all
  })
}

/** Keys, checks, indexes and triggers, which a restore takes apart and must put together again. */
export async function everyRule(db: Database) {
  const { rows } = await sql<{ rule: string }>`
    select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid)) as rule from pg_constraint
    where connamespace = 'public'::regnamespace
    union all select indexdef from pg_indexes where schemaname = 'public'
    union all select concat_ws(' ', tgname, tgenabled) from pg_trigger join pg_class on pg_class.oid = tgrelid
    where not tgisinternal and relnamespace = 'public'::regnamespace`.execute(db)
  return rows.map(({ rule }) => rule).sort()
}
