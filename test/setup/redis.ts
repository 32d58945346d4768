import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { tmpdir } from 'node:os'
import { createInterface } from 'node:readline'
import { Redis } from 'ioredis'
import { onTestFinished } from 'vitest'
import { freePort } from '../../db/embedded/cluster.ts'

/** An empty Redis on loopback for the running test alone. `program` comes from `needsProgram('redis-server')`. */
export async function testRedis(program: string, ...options: string[]) {
  const port = await freePort()
  const url = `redis://127.0.0.1:${port}`
  let server = await launch(program, port, options)

  async function kill() {
    if (server.kill('SIGKILL')) await once(server, 'exit')
  }
  onTestFinished(kill)

  return {
    url,
    kill,
    async revive() {
      server = await launch(program, port, options)
    },
    async flush() {
      const client = new Redis(url)
      await client.flushall().finally(() => client.disconnect())
    },
  }
}

async function launch(program: string, port: number, options: string[]) {
  const server = spawn(program, ['--bind', '127.0.0.1', '--port', String(port), '--save', '', ...options], {
    cwd: tmpdir(),
  })
  for await (const line of createInterface(server.stdout)) {
    if (line.includes('Ready to accept connections')) return server
  }
  throw new Error('redis-server did not start')
}
