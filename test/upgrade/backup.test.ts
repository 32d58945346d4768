import { randomBytes } from 'node:crypto'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { backUp } from '../../db/backup/back-up.ts'
import { listTables } from '../../db/backup/catalog.ts'
import { restore } from '../../db/backup/restore.ts'
import { inSession } from '../../db/backup/session.ts'
import { knownMigrations, migrateWithin, pendingMigrations } from '../../db/migrate.ts'
import { OWN_MARK } from '../../db/own-objects.ts'
import { deckhand, scratchFolder } from '../app/process.ts'
import { testDatabase } from '../setup/database.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { blankDatabase, everyRow, everyRule } from './databases.ts'

const AWKWARD = { front: 'tab\there\n\\.\n\\N "ä" 🐕', back: '\\.' }
const ADD_LEARNER = sql<{ id: number }>`
  insert into learners (name, rested_at, created_at) values ('Ana', '2026-01-01', '2026-01-01') returning id`

async function backupOf(url: string) {
  const sink = new PassThrough()
  const [bytes] = await Promise.all([buffer(sink), backUp(url, sink, { release: '0.1.0', now: new Date(0) })])
  return bytes
}

const restoreTo = (url: string, bytes: Buffer, replace = false) => restore(url, Readable.from([bytes]), { replace })

test('a backup made while serving holds every row, moves to a plain user’s database, and can be gone back to', async () => {
  const { db, url } = await testDatabase()
  const world = await startWorld({ env: { DATABASE_URL: url } })
  const ana = world.person('Ana')
  await ana.hasDeck([...ANIMALS, AWKWARD])
  await ana.says('/review')
  await ana.grades('Easy', 'Easy')
  await sql`insert into speech values ('long', 'any', ${randomBytes(300_000)}, null, ${world.clock.now()})`.execute(db)
  const before = await everyRow(db)
  const bytes = await backupOf(url)

  const outside = await blankDatabase()
  const { rows } = await restoreTo(outside.url, bytes)
  expect(rows).toMatchObject({ notes: 7, memory_log: 2 })
  expect(await everyRow(outside.db)).toEqual(before)
  expect(await everyRule(outside.db)).toEqual(await everyRule(db))
  expect((await ADD_LEARNER.execute(outside.db)).rows).toEqual([{ id: 2 }])

  await ana.grades('Easy')
  await world.person('Ben').says('/start')
  await restoreTo(url, bytes, true)
  expect(await everyRow(db)).toEqual(before)
  await ana.says('/review')
  await ana.grades('Easy')
  expect(await db.selectFrom('reviews').select('id').execute()).toHaveLength(3)
  expect(await world.person('Cleo').id(), 'Ben’s id is not used again').toBe(3)
})

test('what is written during a backup is wholly out of it', async () => {
  const { db, url } = await testDatabase()
  await ADD_LEARNER.execute(db)
  const { pending } = await db.transaction().execute(async (tx) => {
    await sql`lock table learners`.execute(tx)
    const pending = backupOf(url)
    const waiting = sql`select from pg_locks where not granted and relation = 'learners'::regclass`
    await expect.poll(async () => (await waiting.execute(tx)).rows.length, { timeout: 30_000 }).toBe(1)
    await ADD_LEARNER.execute(tx)
    await sql`insert into accounts (learner_id, platform, workspace, user_id, name, created_at)
      values (2, 'web', '', '2', 'Ben', '2026-01-01')`.execute(tx)
    return { pending }
  })
  const { rows } = await restoreTo(url, await pending, true)
  expect([rows.learners, rows.accounts]).toEqual([1, undefined])
})

test('an older backup is loaded as it was made and migrated on, without a table that someone added', async () => {
  const [old, target] = [await blankDatabase(), await blankDatabase()]
  const firstTwo = (await knownMigrations()).slice(0, 2)
  await inSession(old.url, '', (client) => migrateWithin(client, firstTwo))
  await ADD_LEARNER.execute(old.db)
  const doodles = '{"table":"doodles","columns":["number"]}\n1\n\\.\n'
  const text = gunzipSync(await backupOf(old.url)).toString()
  const restored = await restoreTo(target.url, gzipSync(text.replace('{"sequences"', `${doodles}$&`)))
  expect(restored).toMatchObject({ header: { migrations: firstTwo }, rows: { learners: 1 }, leftOut: ['doodles'] })
  expect(await pendingMigrations(target.db)).toEqual([])
})

test('another program’s tables are neither backed up nor touched, and a newer release’s are replaced', async () => {
  const [source, shared] = [await testDatabase(), await blankDatabase()]
  await ADD_LEARNER.execute(source.db)
  const listed = await inSession(source.url, '', listTables)
  expect(listed.map(({ name }) => name).sort()).toEqual(Object.keys(await everyRow(source.db)).sort())

  await sql`
    create table doodles (id serial primary key, parent integer references doodles); insert into doodles default values;
    set role none; create table invoices (id serial); insert into invoices default values;
    select set_config('role', current_database(), false)`.execute(shared.db)
  await restoreTo(shared.url, await backupOf(source.url))
  const bytes = await backupOf(shared.url)
  expect(gunzipSync(bytes).toString()).not.toMatch(/doodles|invoices/)

  await sql`create view names as select name from learners`.execute(shared.db)
  await expect(restoreTo(shared.url, bytes, true)).rejects.toThrow('would be damaged: names.')
  await sql
    .raw(`drop view names; create table to_come (); comment on table to_come is '${OWN_MARK}'`)
    .execute(shared.db)
  await restoreTo(shared.url, bytes, true)
  const { rows } = await sql`
    select (select count(*) from doodles) as doodles, (select count(*) from learners) as learners,
      to_regclass('invoices')::text as invoices, to_regclass('to_come') as newer`.execute(shared.db)
  expect(rows).toEqual([{ doodles: 1, learners: 1, invoices: 'invoices', newer: null }])
})

test('a file that is not a whole backup of a known release is refused, and nothing changes', async () => {
  const { db, url } = await testDatabase()
  await ADD_LEARNER.execute(db)
  const bytes = await backupOf(url)
  await ADD_LEARNER.execute(db)
  const before = await everyRow(db)
  const edited = (from: string | RegExp, to: string) => gzipSync(gunzipSync(bytes).toString().replace(from, to))
  const badChecksum = Buffer.concat([bytes.subarray(0, -8), Buffer.alloc(4), bytes.subarray(-4)])

  for (const [file, complaint] of [
    [Buffer.from('front,back\n'), 'not a Deckhand backup'],
    [gzipSync('front,back\n'), 'not a Deckhand backup'],
    [Buffer.alloc(0), 'cut short or damaged'],
    [bytes.subarray(0, -40), 'cut short or damaged'],
    [bytes.subarray(0, -1), 'cut short or damaged'],
    [badChecksum, 'cut short or damaged'],
    [edited(/\{"sequences".*\n/, ''), 'cut short or damaged'],
    [edited(/\tAna\t.*/s, '\tAna\n'), /cut short or damaged|could not be loaded/],
    [edited('\tAna\t', '\t\\N\t'), 'learners could not be loaded'],
    [edited('"version":1', '"version":2'), 'newer Deckhand'],
    [edited('"migrations":[', '"migrations":["9999-to-come",'), 'newer Deckhand'],
  ] as const) {
    await expect(restoreTo(url, file, true)).rejects.toThrow(complaint)
  }
  await expect(restoreTo(url, bytes)).rejects.toThrow('add --replace')
  expect(await everyRow(db)).toEqual(before)

  const foreign = await blankDatabase()
  await sql`create table learners as select 'theirs' as name`.execute(foreign.db)
  await expect(restoreTo(foreign.url, bytes, true)).rejects.toThrow('"learners" already exists')
  expect(await everyRow(foreign.db)).toEqual({ learners: ['{"name":"theirs"}'] })
  await expect(backupOf(foreign.url)).rejects.toThrow('never run on this database')
})

test('the commands write a private file, read it back, and say in one line what went wrong', async () => {
  const [folder, source, target] = [await scratchFolder(), await testDatabase(), await blankDatabase()]
  await ADD_LEARNER.execute(source.db)
  const run = (command: string, { url }: { url: string }) => deckhand(command, folder, { DATABASE_URL: url }).ended

  expect(await run('backup a.gz', source)).toMatchObject({ code: 0, stderr: expect.stringMatching(/rows.*a\.gz\.\n$/) })
  expect(await run('backup a.gz', target)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^.*No backup.*\n$/),
  })
  expect(readdirSync(folder)).toEqual(['a.gz'])
  expect(statSync(join(folder, 'a.gz')).mode & 0o777).toBe(0o600)
  expect(await run('restore a.gz', target)).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Restored/) })
  expect(await everyRow(target.db)).toEqual(await everyRow(source.db))
})
