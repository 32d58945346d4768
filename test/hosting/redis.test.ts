import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { createServer } from 'node:tls'
import { Redis } from 'ioredis'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../../db/embedded/cluster.ts'
import { openBackend } from '../../jobs/bullmq/backend.ts'
import { createQueues } from '../../jobs/bullmq/queues.ts'
import { checkRedis } from '../../jobs/bullmq/redis-checkup.ts'
import { needsProgram } from '../needs.ts'
import { testRedis } from '../setup/redis.ts'
import { certificateFor, listen, splice } from './servers.ts'

const redisServer = needsProgram('redis-server')
const openssl = needsProgram('openssl')
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 })

function verdictOn(url: string): Promise<string> {
  return checkRedis(url).then(
    ({ ok, text }) => (ok ? 'ok' : text),
    ({ message }) => message,
  )
}

describe.skipIf(!redisServer || !openssl)('a hosted Redis', () => {
  test('is reached by TLS under its name, with its own CA or unchecked', async () => {
    const { port } = new URL((await testRedis(redisServer)).url)
    const { cert, key } = certificateFor(openssl, 'DNS:localhost')
    // A host with many customers finds each one's server by the name in the handshake.
    const front = createServer({ cert: readFileSync(cert), key: readFileSync(key) }, (socket) =>
      socket.servername === 'localhost' ? splice(socket, connect(Number(port), '127.0.0.1')) : socket.destroy(),
    )
    const url = `rediss://localhost:${await listen(front)}`
    expect(await verdictOn(`${url}?ssl_ca_certs=${cert}`)).toBe('ok')
    expect(await verdictOn(`${url}?ssl_cert_reqs=none`)).toBe('ok')
    expect(await verdictOn(url)).toMatch(/not trusted here.*ssl_ca_certs/)
    expect(await verdictOn(`${url}?ssl_ca_certs=/nonexistent`)).toMatch(/Correct the path/)
    expect(await verdictOn(url.replace('rediss', 'redis'))).toMatch(/Write rediss:/)
  })

  test('is refused in cluster mode', async () => {
    const [bus, nodes] = [String(await freePort()), certificateFor(openssl, 'DNS:localhost').cert]
    const options = ['--cluster-enabled', 'yes', '--cluster-port', bus, '--cluster-config-file', `${nodes}.conf`]
    const { url } = await testRedis(redisServer, ...options)
    await expect(openBackend({ databaseUrl: '', redisUrl: url }, () => {})).rejects.toThrow(/cluster mode off/)
  })

  test('runs jobs for a user with few rights, and waits between tries while it is a replica', async () => {
    const { url } = await testRedis(redisServer)
    const admin = new Redis(url)
    onTestFinished(() => admin.disconnect())
    await admin.call('acl', 'setuser', 'ana', 'on', '>sesame', '~deckhand:*', '+@all', '-@dangerous')
    const redisUrl = url.replace('//', '//ana:sesame@')
    expect(await verdictOn(redisUrl)).toBe('ok')
    expect(await verdictOn(redisUrl.replace('sesame', 'wrong'))).toMatch(/Check the user and the password/)

    const [done, errors]: [string[], unknown[]] = [[], []]
    const backend = await openBackend({ databaseUrl: '', redisUrl }, (error) => errors.push(error))
    const config = { concurrency: 1, process: async ({ name }) => void done.push(name) }
    const queues = createQueues(backend, new Map([['chores', config]]), (error) => errors.push(error))
    onTestFinished(() => queues.close().then(backend.close))
    const queue = await queues.open('chores')
    await queue.add('before', {})
    await eventually(() => expect(done).toEqual(['before']))

    const connections = async () => Number(/total_connections_received:(\d+)/.exec(await admin.info('stats'))?.[1])
    const atFailover = await connections()
    await admin.replicaof('127.0.0.1', await freePort())
    await expect(queue.add('refused', {})).rejects.toThrow(/READONLY/)
    await eventually(async () => expect(await connections()).toBeGreaterThan(atFailover + 2))
    expect(errors.length).toBeLessThan(50)
    await admin.replicaof('NO', 'ONE')
    await eventually(() => queue.add('after', {}))
    await eventually(() => expect(done).toEqual(['before', 'after']))
  })
})
