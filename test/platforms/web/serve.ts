import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { pino } from 'pino'
import { onTestFinished } from 'vitest'
import type { Adapter } from '../../../bots/dialog/contract/adapter.ts'
import { createAdapter } from '../../../bots/web/adapter.ts'
import { testClock } from '../../setup/clock.ts'
import { testDatabase } from '../../setup/database.ts'
import { scriptedDialog } from '../scripted-dialog.ts'

const people = ['Ana', 'Ben', 'Cleo'].map((name, index) => ({ userId: String(index + 1), name }))

/** The adapter on a real socket and database, mounted beside a health check as in the program, with a scripted dialog. */
export async function serveLocalChat() {
  const { db } = await testDatabase()
  const script = scriptedDialog()
  const deps = {
    db,
    clock: testClock('2026-03-02T09:00'),
    dialog: script.dialog,
    log: pino({ level: 'silent' }),
  }
  const newAdapter = () => createAdapter({ people }, deps)
  let adapter: Adapter
  let server: Server
  let port = 0

  async function start() {
    adapter = newAdapter()
    const app = new Hono().route('/', adapter.routes ?? new Hono()).get('/healthz', (c) => c.text('ok'))
    server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port, overrideGlobalObjects: false }) as Server
    await once(server, 'listening')
    port = (server.address() as AddressInfo).port
    await adapter.start()
  }

  async function stop() {
    await adapter.stop()
    server.closeAllConnections()
    await new Promise((resolve) => server.close(resolve))
  }

  await start()
  onTestFinished(stop)
  return { ...script, db, root: `http://127.0.0.1:${port}`, adapter: () => adapter, newAdapter, start, stop }
}
