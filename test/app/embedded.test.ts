import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { sql } from 'kysely'
import { expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../db/connect.ts'
import { joinEmbeddedServer } from '../../db/embedded/server.ts'
import { scratchFolder } from './process.ts'

async function joinAt(dataDir: string) {
  const server = await joinEmbeddedServer(dataDir, { durable: false })
  onTestFinished(server.leave)
  return server
}

async function ask(url: string, statement: string) {
  const db = connect(url)
  const { rows } = await sql
    .raw(statement)
    .execute(db)
    .finally(() => db.destroy())
  return rows
}

test('commands share one server on a private socket, and the last to leave stops it', async () => {
  const dataDir = join(await scratchFolder(), `Ana's "cards", ü`)
  const lockFile = join(dataDir, 'postgres/data/postmaster.pid')
  const [first, second] = await Promise.all([joinAt(dataDir), joinAt(dataDir)])
  expect(await ask(first.url, 'show listen_addresses')).toEqual([{ listenAddresses: '' }])
  await first.leave()
  await ask(second.url, "create table kept as select 'Hund' as front")
  const lock = await readFile(lockFile, 'utf8')
  await second.leave()
  expect(existsSync(lockFile)).toBe(false)

  // As after a power cut: the lock is still there, and its pid is now some other program's.
  await writeFile(lockFile, lock.replace(/^\d+/, String(process.pid)))
  expect(await ask((await joinAt(dataDir)).url, 'table kept')).toEqual([{ front: 'Hund' }])
})

test('in a folder too deep for a socket it wants a password on loopback, and comes back there if it dies', async () => {
  const dataDir = join(await scratchFolder(), 'deep'.repeat(30))
  const { url } = await joinAt(dataDir)
  expect(await ask(url, 'show listen_addresses')).toEqual([{ listenAddresses: '127.0.0.1' }])
  await expect(ask(url.replace(/:\w+@/, ':wrong@'), 'select')).rejects.toThrow('password authentication failed')

  const started = await ask(url, 'select pg_postmaster_start_time()')
  process.kill(Number.parseInt(await readFile(join(dataDir, 'postgres/data/postmaster.pid'), 'utf8'), 10), 'SIGQUIT')
  await vi.waitFor(async () => expect(await ask(url, 'select pg_postmaster_start_time()')).not.toEqual(started), {
    timeout: 30_000,
    interval: 100,
  })
})

test('a DATA_DIR that cannot be a folder is refused by name', async () => {
  const file = join(await scratchFolder(), 'file')
  await writeFile(file, '')
  await expect(joinEmbeddedServer(file)).rejects.toMatchObject({ setting: 'DATA_DIR' })
})
