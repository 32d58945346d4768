import { pino } from 'pino'
import { expect, onTestFinished } from 'vitest'
import type { Placement } from '../../../bots/dialog/contract/port.ts'
import type { Screen } from '../../../bots/dialog/contract/screen.ts'
import { createAdapter } from '../../../bots/discord/adapter.ts'
import type { Database } from '../../../db/connect.ts'
import type { RigGroup, RigUser } from '../rig.ts'
import { scriptedDialog } from '../scripted-dialog.ts'
import { startDiscordRig } from './rig.ts'

export const MINE: Placement = { replace: true, audience: 'sender' }
export const OURS: Placement = { replace: true, audience: 'everyone' }

export function screen(text: string, payload = 'next'): Screen {
  return { lines: [[{ text }]], buttons: [[{ label: 'Next', payload }]] }
}

export function texts(user: RigUser, group?: RigGroup) {
  return user.messages(group).map(({ text }) => text)
}

export function latest(user: RigUser, group?: RigGroup) {
  const message = user.messages(group).at(-1)
  if (!message) throw new Error('There is no message to see')
  return message
}

/** The adapter, not yet started, between the emulator and a scripted dialog. Time moves only by `pass`. */
export async function setUp({ shards = 1 } = {}) {
  let nowMs = Date.parse('2026-01-05T12:00:00Z')
  const clock = { now: () => new Date(nowMs) }
  const timers = new Set<{ atMs: number; fire(): void }>()
  const logged: string[] = []
  const rig = await startDiscordRig({ clock, shards })
  const script = scriptedDialog()
  const adapter = createAdapter(
    { token: rig.state.token, apiRoot: `${rig.state.root}/api` },
    { dialog: script.dialog, clock, db: {} as Database, log: pino({}, { write: (line) => logged.push(line) }) },
    (delayMs, fire) => {
      const timer = { atMs: nowMs + delayMs, fire }
      timers.add(timer)
      return () => timers.delete(timer)
    },
  )
  onTestFinished(async () => {
    await adapter.stop()
    await rig.close()
    expect(rig.violations).toEqual([])
  })
  const [ana, ben] = [rig.user('Ana'), rig.user('Ben')]
  return {
    ...script,
    rig,
    adapter,
    logged,
    ana,
    ben,
    club: rig.group('Book club', [ana]),
    pass(ms: number) {
      nowMs += ms
      for (const timer of timers) if (timer.atMs <= nowMs && timers.delete(timer)) timer.fire()
    },
    /** The REST calls made since this was last asked, each by its method and the last part of its path. */
    calls: () => rig.state.calls.splice(0).map((call) => call.replace(/\/.*\//, '')),
  }
}

export async function startHarness(options?: { shards: number }) {
  const harness = await setUp(options)
  await harness.adapter.start()
  harness.calls()
  return harness
}
