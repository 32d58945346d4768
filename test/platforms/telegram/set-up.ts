import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { pino } from 'pino'
import { expect, onTestFinished } from 'vitest'
import type { Dialog } from '../../../bots/dialog/contract/port.ts'
import type { Screen } from '../../../bots/dialog/contract/screen.ts'
import { createAdapter } from '../../../bots/telegram/adapter.ts'
import type { Pause } from '../../../bots/telegram/api.ts'
import { telegramSettings } from '../../../bots/telegram/settings.ts'
import type { Database } from '../../../db/connect.ts'
import type { RigUser } from '../rig.ts'
import { scriptedDialog } from '../scripted-dialog.ts'
import { TOKEN } from './emulator.ts'
import { startTelegramRig } from './rig.ts'

interface Options {
  webhook?: boolean
  rateLimits?: boolean
  started?: boolean
  env?: Record<string, string>
  dialog?: Partial<Dialog>
  db?: Database
}

/** The adapter between the emulator and a scripted dialog. Its pauses move a test clock instead of taking time. */
export async function setUp({ started = true, ...options }: Options = {}) {
  const clock = { ms: Date.UTC(2026, 0, 5), now: () => new Date(clock.ms) }
  const rig = await startTelegramRig({ ...options, clock })
  const script = scriptedDialog()
  const logged: string[] = []
  const pauses: number[] = []
  const pause: Pause = async (ms) => {
    pauses.push(ms)
    clock.ms += ms
    await new Promise(setImmediate)
  }
  const settings = telegramSettings({ ...rig.env, ...options.env })
  if (!settings) throw new Error('The rig did not configure Telegram')
  const log = pino({ level: 'debug' }, { write: (line) => logged.push(line) })
  const handling = new Set<Promise<unknown>>()
  const scripted = { ...script.dialog, ...options.dialog }
  const handle: Dialog['handle'] = (event, responder) => {
    const work = scripted.handle(event, responder)
    handling.add(work)
    return work
  }
  const setAside: string[] = []
  // Without a database every query fails, as in an outage.
  const deps = { db: options.db ?? ({} as Database), clock, log, dialog: { ...scripted, handle } }
  const create = (wait = pause) => createAdapter(settings, { ...deps, onSetAside: (name) => setAside.push(name) }, wait)
  const adapter = create()

  const server = adapter.routes && serve({ fetch: adapter.routes.fetch, port: 0, hostname: '127.0.0.1' })
  if (server) {
    await once(server, 'listening')
    await rig.connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  }
  onTestFinished(async () => {
    await adapter.stop()
    await rig.close()
    server?.close()
    expect(rig.violations).toEqual([])
    expect(logged.join()).not.toContain(TOKEN)
  })
  if (started) await adapter.start()

  const { emulator } = rig
  return {
    rig,
    emulator,
    adapter,
    create,
    script,
    clock,
    logged,
    pauses,
    setAside,
    ana: rig.user('Ana'),
    ben: rig.user('Ben'),
    /** Does something, and waits until Telegram has been told that it is stored, and it has been answered. */
    async untilIdle(act: Promise<unknown>) {
      await act
      await emulator.updates.allConfirmed()
      await Promise.allSettled(handling)
    },
    callsTo: (methods: RegExp) => emulator.calls.filter(({ method }) => methods.test(method)),
  }
}

export const saying = (text: string): Screen => ({ lines: [[{ text }]] })
export const NEXT = [[{ label: 'Next', payload: 'next' }]]
export const IN_PLACE = { replace: true, audience: 'everyone' } as const

export function lastMessage(user: RigUser, ...group: Parameters<RigUser['messages']>) {
  const message = user.messages(...group).at(-1)
  if (!message) throw new Error('No message has arrived')
  return message
}

export function gate() {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { open, opened }
}
