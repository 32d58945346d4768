import { EventEmitter, once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { pino } from 'pino'
import { expect, onTestFinished } from 'vitest'
import type { Placement } from '../../../bots/dialog/contract/port.ts'
import type { Screen } from '../../../bots/dialog/contract/screen.ts'
import { createAdapter } from '../../../bots/slack/adapter.ts'
import type { Sleep } from '../../../bots/slack/api.ts'
import { ACK_DEADLINE_MS } from '../../../bots/slack/inbox.ts'
import { slackSettings } from '../../../bots/slack/settings.ts'
import type { Database } from '../../../db/connect.ts'
import { connect } from '../../../db/connect.ts'
import { testClock } from '../../setup/clock.ts'
import { scriptedDialog } from '../scripted-dialog.ts'
import { type SlackRigOptions, startSlackRig } from './rig.ts'

export const REPLACE: Placement = { replace: true, audience: 'sender' }
export const PUBLIC: Placement = { replace: false, audience: 'everyone' }

export function screen(text: string, ...payloads: string[]): Screen {
  return { lines: [[{ text }]], buttons: [payloads.map((payload) => ({ label: payload, payload }))] }
}

export function last<T>(items: readonly T[]): T {
  const item = items.at(-1)
  if (item === undefined) throw new Error('There is nothing there')
  return item
}

interface Options extends SlackRigOptions {
  readonly db?: Database
  readonly env?: Record<string, string>
}

/** The real adapter between the emulator and a scripted dialog. Every test ends with no violation and no leak. */
export async function slackUnstarted({ db, env, ...options }: Options = {}) {
  const clock = testClock('2026-03-02T09:00')
  const rig = await startSlackRig({ ...options, clock })
  const script = scriptedDialog()
  const logged: string[] = []
  const log = pino({}, { write: (line) => logged.push(line) })
  const timers = new EventEmitter().setMaxListeners(0)
  const waits: number[] = []

  // The acknowledgement deadline comes when a test says so. Any other wait passes at once, on the test's clock.
  const sleep: Sleep = async (ms, signal) => {
    if (ms === ACK_DEADLINE_MS) return void (await once(timers, 'deadline', { signal }).catch(() => undefined))
    waits.push(ms)
    clock.advance(ms)
  }
  const settings = slackSettings({ ...rig.env, ...env })
  if (!settings) throw new Error('The rig configures no Slack')
  // Without OAuth the adapter must work with no database, and this one could not answer.
  const store = { clock, db: db ?? connect(`postgres://${new URL(rig.state.root).host}/none`) }
  const create = () => createAdapter(settings, { ...store, dialog: script.dialog, log }, sleep)
  const adapter = create()

  const server = createServer(
    getRequestListener((request) => adapter.routes?.fetch(request), { overrideGlobalObjects: false }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const httpRoot = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  onTestFinished(async () => {
    await adapter.stop()
    await rig.close()
    server.close().closeAllConnections()
    expect(rig.violations).toEqual([])
    expect(logged.join('')).not.toMatch(/xox[bp]-|xapp-|\/respond\//)
  })
  const reachDeadline = () => timers.emit('deadline')
  const count = (method: string) => rig.state.calls.filter((called) => called === method).length
  return { ...script, rig, adapter, create, clock, httpRoot, logged, waits, reachDeadline, count, ana: rig.user('Ana') }
}

export async function slack(options?: Options) {
  const world = await slackUnstarted(options)
  await world.adapter.start()
  await world.rig.connect(world.httpRoot)
  return world
}

/** A promise, and the function that settles it. */
export function gate() {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { open, opened }
}
