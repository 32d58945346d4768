import { execFileSync } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import { PassThrough } from 'node:stream'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { openDatabase } from '../../app/database.ts'
import { readSettings } from '../../app/settings.ts'
import { backUp } from '../../db/backup/back-up.ts'
import { divideConnections } from '../../db/budget.ts'
import { connect } from '../../db/connect.ts'
import { createLocks } from '../../db/lock.ts'
import { isOutage, transact } from '../../db/transact.ts'
import { openBackend } from '../../jobs/bullmq/backend.ts'
import { systemClock } from '../../lib/clock.ts'
import { needsProgram } from '../needs.ts'
import { testDatabase } from '../setup/database.ts'
import { reusedDatabase } from '../setup/reused-database.ts'
import { ANIMALS } from '../words.ts'
import { startWorld, type World } from '../world.ts'
import { certificateFor, pgBouncer, relayTo } from './servers.ts'

const pgbouncer = needsProgram('pgbouncer', '../sbin/pgbouncer')
const openssl = needsProgram('openssl')

/** What the start says of this address: `ok`, or why it is refused. */
function verdictOn(DATABASE_URL: string, env = {}) {
  return openDatabase(readSettings({ DATABASE_URL, HOME: '/nonexistent', ...env }), () => {}).then(
    ({ close }) => close().then(() => 'ok'),
    (error) => error.message,
  )
}

/** Thirty people write at once, one studies, and then every worker starts. */
async function servesAClass(world: World) {
  const people = Array.from({ length: 30 }, (_, at) => world.person(`Pupil ${at}`))
  await Promise.all(people.map(({ user }) => world.handled(() => user.command('start', ''))))
  expect(people.filter((pupil) => pupil.messages().length !== 1)).toEqual([])
  const [ana] = people
  await ana.hasDeck(ANIMALS)
  await ana.says('/review')
  await ana.grades('Good')
  expect(await world.service().core.db.selectFrom('reviews').select('id').execute()).toHaveLength(1)
  await world.service().jobs.start()
  expect((await fetch(`${world.service().url}/readyz`)).status).toBe(200)
}

test('however connections are divided, they are all used and no more', () => {
  for (const needs of [{}, { locks: true }, { queues: true }, { locks: true, queues: true }]) {
    for (let allowed = 5; allowed <= 40; allowed++) expect(divideConnections(allowed, needs).total).toBe(allowed)
  }
  expect(divideConnections(10, { locks: true, queues: true })).toEqual({ common: 4, reserved: 2, queues: 3, total: 10 })
  expect(divideConnections(1, { locks: true, queues: true })).toEqual({ common: 2, reserved: 0, queues: 2, total: 5 })
})

test('a whole bot on two platforms, with every worker running, stays within ten connections', async () => {
  const relay = await relayTo((await testDatabase()).url)
  const world = await startWorld({ on: ['telegram', 'discord'], env: { DATABASE_URL: relay.url } })
  await servesAClass(world)
  expect(world.service().receivers.map(({ state }) => state)).toEqual(['receiving', 'receiving'])
  expect(relay.seen.peak).toBeLessThanOrEqual(10)
})

test('when a pooler says “max clients”, work waits for the connections that there are, and that is logged', async () => {
  const { db, url } = await reusedDatabase()
  const relay = await relayTo(url, 2)
  const full: string[] = []
  const pool = connect(relay.url, { onFull: ({ message }) => full.push(message) })
  const addLearner = sql`insert into learners (name, rested_at, created_at) values ('Ana', '2026-01-01', '2026-01-01')`
  const deps = { db: pool, clock: systemClock }
  await Promise.all(Array.from({ length: 30 }, () => transact(deps, ({ tx }) => addLearner.execute(tx))))
  const borrowed = await pool.acquire('reserved')
  borrowed.release(false)
  await pool.destroy()
  expect(await db.selectFrom('learners').select('id').execute()).toHaveLength(30)
  expect(full[0]).toContain('max clients reached')
})

test('workers listen on one connection, and all listen again after it is lost', async ({ onTestFinished }) => {
  const { db, url } = await testDatabase()
  const backend = await openBackend({ databaseUrl: url }, () => {})
  const done: string[] = []
  // With so long a delay between polls, only a notification can wake a worker.
  const tuning = { drainDelay: 3000, runRetryDelay: 10 }
  const parts = ['a', 'b', 'c'].map((name) => ({
    queue: backend.queue(name).on('error', () => {}),
    worker: backend.worker(name, async () => void done.push(name), tuning).on('error', () => {}),
  }))
  onTestFinished(() =>
    Promise.all(parts.flatMap(({ queue, worker }) => [queue.close(), worker.close()])).then(backend.close),
  )
  const listeners = async () => {
    const query = sql<{ pid: number }>`
      select pid from pg_stat_activity where datname = current_database() and query ~* '^(--.*\\n)*\\s*listen'`
    return (await query.execute(db)).rows.map(({ pid }) => pid)
  }
  await expect.poll(listeners, { timeout: 30_000 }).toHaveLength(1)
  const [lost] = await listeners()
  await sql`select pg_terminate_backend(${lost})`.execute(db)
  await expect.poll(async () => (await listeners()).filter((pid) => pid !== lost), { timeout: 30_000 }).toHaveLength(1)
  for (const { queue } of parts) await queue.add('any', {})
  await expect.poll(() => done.toSorted(), { timeout: 30_000 }).toEqual(['a', 'b', 'c'])
})

test('only trouble with the database itself is an outage', async () => {
  const { db } = await reusedDatabase()
  const faultOf = (work: Promise<unknown>) => work.catch((error) => error)
  const nowhere = connect('postgres:///none?host=/nonexistent')
  const noServer = await faultOf(sql`select`.execute(nowhere))
  const noFile = await faultOf(readFile('/nonexistent'))
  expect([noServer.code, noFile.code]).toEqual(['ENOENT', 'ENOENT'])
  const malformed = await faultOf(sql`select ${1}::int, $2::int`.execute(db))
  expect(malformed.code).toBe('08P01')
  const killed = await faultOf(sql`select pg_terminate_backend(pg_backend_pid())`.execute(db))
  const ofPooler = Object.assign(new Error('server conn crashed?'), { code: '08P01' })
  const ofPlatform = Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' })
  expect([noServer, killed, ofPooler].map(isOutage)).toEqual([true, true, true])
  expect([noFile, malformed, ofPlatform].map(isOutage)).toEqual([false, false, false])
})

describe.skipIf(!pgbouncer || !openssl)('behind PgBouncer', () => {
  test('in transaction mode, the start is refused with the remedy', async () => {
    const { url } = await reusedDatabase()
    for (const options of [{}, { server_round_robin: 1, min_pool_size: 2 }]) {
      const pooled = await pgBouncer(pgbouncer, url, { pool_mode: 'transaction', ...options })
      expect(await verdictOn(pooled)).toMatch(/^DATABASE_URL: .*transaction mode.*pool_mode = session/)
    }
  })

  test('in session mode, a pool of ten serves a class, keeps locks apart and is backed up', async () => {
    const { url } = await testDatabase()
    const pooled = await pgBouncer(pgbouncer, url, { pool_mode: 'session', default_pool_size: 10 })
    const [ours, theirs] = [createLocks(pooled), createLocks(pooled)]
    const claims = [ours('a'), ours('b'), theirs('a'), theirs('b')]
    const claimAll = async () => [await claims[1].claim(), await claims[2].claim(), await claims[3].claim()]
    await claims[0].claim()
    expect(await claimAll()).toEqual([true, false, false])
    await claims[0].release()
    expect(await claimAll()).toEqual([true, true, false])
    for (const lock of claims) await lock.release()

    const world = await startWorld({ env: { DATABASE_URL: pooled } })
    await servesAClass(world)
    expect(world.logged.join()).not.toContain('no connection to spare')
    await world.service().stop()
    const { rows } = await backUp(pooled, new PassThrough().resume(), { release: '0.1.0', now: new Date(0) })
    expect(rows.learners).toBe(30)
  })

  test('TLS options mean what they mean to psql, and each refusal names its cause', async () => {
    const { url } = await reusedDatabase()
    const [own, other] = [certificateFor(openssl, 'DNS:localhost'), certificateFor(openssl, 'DNS:localhost')]
    const tls = { client_tls_sslmode: 'require', client_tls_cert_file: own.cert, client_tls_key_file: own.key }
    const [secure, plain] = [
      await pgBouncer(pgbouncer, url, { ...tls, client_tls_ca_file: own.cert }),
      await pgBouncer(pgbouncer, url, {}),
    ]
    const lockedKey = `${own.key}.locked`
    execFileSync(openssl, ['pkey', '-in', own.key, '-aes256', '-passout', 'pass:open', '-out', lockedKey])
    const byName = secure.replace('127.0.0.1', 'localhost')
    for (const [address, verdict, env] of [
      [secure, 'ok'],
      [plain, 'ok'],
      [`${secure}?sslmode=allow`, 'ok'],
      [`${secure}?sslmode=require&channel_binding=prefer`, 'ok'],
      [`${secure}?sslmode=require&channel_binding=require`, 'does not offer it'],
      [plain, 'does not offer it', { PGCHANNELBINDING: 'require' }],
      [`${secure}?channel_binding=yes`, 'must be one of'],
      [`${secure}?sslcert=${own.cert}&sslkey=${lockedKey}&sslmode=require&sslpassword=open`, 'ok'],
      [`${secure}?sslcert=${own.cert}&sslkey=${lockedKey}&sslmode=require`, 'passphrase of sslkey'],
      [`${secure}?sslmode=verify-ca&sslrootcert=${own.cert}&sslcrl=${own.cert}`, 'Give a current list'],
      [`${secure}?sslmode=verify-ca&sslrootcert=${own.cert}`, 'ok'],
      [`${byName}?sslmode=verify-full`, 'ok', { PGSSLROOTCERT: own.cert }],
      [`${secure}?sslmode=disable`, 'add sslmode=require'],
      [plain, 'Turn TLS on at the server', { PGSSLMODE: 'require' }],
      [`${secure}?sslmode=require&sslrootcert=${other.cert}`, 'a CA that is not trusted'],
      [`${byName}?sslrootcert=system`, 'a CA that is not trusted'],
      [`${secure}?sslmode=verify-full&sslrootcert=${own.cert}`, 'for another name'],
      [`${secure}?sslmode=verify-ca`, 'needs the CA’s file'],
      [`${secure}?sslrootcert=/nonexistent`, 'does not exist'],
      [`${secure}?sslmode=yes`, 'must be one of'],
      [secure.replace('sesame', 'wrong'), 'Check the user and the password'],
      [secure.replace('/bot', '/other'), 'Create that database'],
    ] as const) {
      expect(await verdictOn(address, env), address).toMatch(verdict === 'ok' ? /^ok$/ : verdict)
    }
  })
})
