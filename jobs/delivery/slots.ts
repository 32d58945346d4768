import type { Pace } from '../../bots/dialog/contract/adapter.ts'
import { SECOND_MS } from '../../lib/clock.ts'

/** The two rate limits that a send counts against, each named by the key of its row in `pace_gates`. */
export interface Gates {
  readonly workspace: string
  readonly chat: string
  readonly chatGap: Exclude<keyof Pace, 'perSecond'>
}

export interface Slot {
  /**
   * `waiting`: the slot is at `atMs`. `unpaced`: the chat is rate-limited, so try again then. `dropped`: it would
   * expire first.
   */
  readonly state: 'waiting' | 'unpaced' | 'dropped'
  readonly atMs: number
}

/** Reserves the earliest slot that both rate limits allow, and advances their entries in `freeAtMs`. */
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
