import type { Pace } from '../../bots/dialog/contract/adapter.ts'
import { SECOND_MS } from '../../lib/clock.ts'

/** The two rate limits that a send counts against, each named by the key of its row in `pace_gates`. */
export interface Gates {
  readonly workspace: string
  readonly chat: string
  readonly chatGap: Exclude<keyof Pace, 'perSecond'>
}

export interface Slot {
  /** `waiting` has its slot at `atMs`. `unpaced` asks again then, as its chat is taken. `dropped` would be too late. */
  readonly state: 'waiting' | 'unpaced' | 'dropped'
  readonly atMs: number
}

/** Gives one send the earliest slot that both its gates allow, and moves their instants in `freeAtMs` past it. */
export function takeSlot(
  freeAtMs: Map<string, number>,
  { gates, expiresAtMs }: { gates: Gates; expiresAtMs: number },
  pace: Pace,
  nowMs: number,
): Slot {
  const atMs = Math.max(nowMs, freeAtMs.get(gates.workspace) ?? nowMs)
  const chatFreeAtMs = freeAtMs.get(gates.chat) ?? nowMs
  if (Math.max(atMs, chatFreeAtMs) > expiresAtMs) return { state: 'dropped', atMs: nowMs }
  // Taking a later slot instead would leave the ones before it unused, and hold up every other chat.
  if (chatFreeAtMs > atMs) return { state: 'unpaced', atMs: chatFreeAtMs }
  freeAtMs.set(gates.workspace, atMs + Math.ceil(SECOND_MS / pace.perSecond))
  freeAtMs.set(gates.chat, atMs + pace[gates.chatGap])
  return { state: 'waiting', atMs }
}
