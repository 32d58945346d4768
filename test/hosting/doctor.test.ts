import { createServer } from 'node:http'
import { Redis } from 'ioredis'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { runChecks } from '../../app/checks.ts'
import { readSettings } from '../../app/settings.ts'
import { needsProgram } from '../needs.ts'
import { testRedis } from '../setup/redis.ts'
import { blankDatabase } from '../upgrade/databases.ts'
import { listen } from './servers.ts'

const redisServer = needsProgram('redis-server')

test('the doctor fails whatever would stop the start or a busy hour, and changes nothing', async () => {
  const { db, url } = await blankDatabase()
  async function faults(env = {}) {
    const found: string[] = []
    for await (const { ok, text, remedy = '' } of runChecks(
      readSettings({ DATABASE_URL: url, PORT: '0', SPEECH: 'off', ...env }),
    )) {
      if (!ok) found.push(`${text} ${remedy}`)
    }
    return found.join('\n')
  }
  expect(await faults()).toBe('')
  expect((await sql`select from pg_tables where schemaname = 'public'`.execute(db)).rows).toEqual([])

  await sql`create table accounts (id integer)`.execute(db)
  expect(await faults()).toMatch(/"accounts" already exists.*a database of its own/)
  await sql`create table kysely_migration as select '9999-to-come' as name`.execute(db)
  expect(await faults()).toMatch(/9999-to-come, which this release does not know/)
  expect(await faults({ DATABASE_POOL_SIZE: '5000' })).toMatch(/allows \d+ connections.*Lower DATABASE_POOL_SIZE/)
  expect(await faults({ DATABASE_URL: `${url}+-c+default_transaction_read_only=on` })).toMatch(/is read-only/)

  const portOf = async (answer: string) =>
    String(await listen(createServer((_request, response) => response.end(answer))))
  expect(await faults({ PORT: await portOf('another program') })).toMatch(/PORT: \d+ is taken/)
  expect(await faults({ PORT: await portOf('ok') })).not.toMatch(/PORT/)

  if (!redisServer) return
  const redis = await testRedis(redisServer)
  const admin = new Redis(redis.url)
  expect(await faults({ REDIS_URL: redis.url })).not.toMatch(/Redis/)
  expect(await admin.keys('*')).toEqual([])
  expect(await faults({ REDIS_URL: `${redis.url}/99` })).toMatch(/no database 99/)
  await admin.config('SET', 'maxmemory-policy', 'allkeys-lru')
  expect(await faults({ REDIS_URL: redis.url })).toMatch(/allkeys-lru.*noeviction/)
  await admin.config('SET', 'maxmemory-policy', 'noeviction', 'maxmemory', '1')
  expect(await faults({ REDIS_URL: redis.url })).toMatch(/Redis cannot hold the queues: OOM/)
  await admin.call('acl', 'setuser', 'default', '-@scripting').finally(() => admin.disconnect())
  expect(await faults({ REDIS_URL: redis.url })).toMatch(/REDIS_URL: .*NOPERM.*needs the rules/)
})
