import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { freePort } from '../../db/embedded/cluster.ts'
import { deckhand, scratchFolder } from './process.ts'

test('from nothing it serves the local chat, outlives kill -9, and leaves nothing running after Ctrl-C', async () => {
  const folder = await scratchFolder()
  const lockFile = join(folder, 'data/postgres/data/postmaster.pid')
  const serverPid = () => readFileSync(lockFile, 'utf8').split('\n')[0]

  const killed = deckhand('start', folder)
  await killed.localChat()
  const orphan = serverPid()
  killed.signalGroup('SIGKILL')
  await killed.ended

  const bot = deckhand('start', folder)
  const url = await bot.localChat()
  expect(serverPid()).toBe(orphan)
  expect((await fetch(url)).headers.get('content-type')).toContain('text/html')
  const readiness = await (await fetch(`${url}/readyz`)).json()
  expect(readiness).toEqual({ ready: true, database: true, queues: true, platforms: { web: 'receiving' } })

  bot.signalGroup('SIGINT')
  expect(await bot.ended).toEqual({ code: 0, stdout: expect.not.stringContaining('"level"'), stderr: '' })
  expect(existsSync(lockFile)).toBe(false)
})

test('an unreachable database is one line that names the setting', async () => {
  const DATABASE_URL = `postgres://ana:hunter2@127.0.0.1:${await freePort()}/cards`
  const { code, stdout, stderr } = await deckhand('start', await scratchFolder(), { DATABASE_URL }).ended
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
  expect(stderr).toMatch(/^DATABASE_URL: .*ECONNREFUSED.*\n$/)
  expect(stderr).not.toContain('hunter2')
})
