import fc from 'fast-check'
import { expect, test } from 'vitest'
import { takeSlot } from './slots.ts'

const pace = { perSecond: 30, privateChatGapMs: 1000, groupChatGapMs: 3000 }
const gatesOf = (chat: number) => ({ workspace: 'all', chat: `chat ${chat}`, chatGap: 'privateChatGapMs' as const })

test('whenever sends fall due, no second holds more than the pace and no chat is hurried', () => {
  const arrivals = fc.array(fc.record({ chat: fc.nat(60), afterMs: fc.nat(40) }), { minLength: 100, maxLength: 200 })
  const property = fc.property(arrivals, (sends) => {
    const freeAtMs = new Map<string, number>()
    let nowMs = 0
    const slots = sends.flatMap(({ chat, afterMs }) => {
      nowMs += afterMs
      const { state, atMs } = takeSlot(freeAtMs, { gates: gatesOf(chat), expiresAtMs: Infinity }, pace, nowMs)
      return state === 'waiting' ? [{ chat, atMs }] : []
    })
    expect(slots.length).toBeGreaterThan(0)
    return slots.every(({ chat, atMs }) => {
      const second = slots.filter((slot) => slot.atMs >= atMs && slot.atMs < atMs + 1000)
      return second.length <= pace.perSecond && second.filter((slot) => slot.chat === chat).length === 1
    })
  })
  fc.assert(property, { seed: 1, numRuns: 30 })
})

test('a send that would expire before its slot takes none', () => {
  const freeAtMs = new Map([['all', 5000]])
  expect(takeSlot(freeAtMs, { gates: gatesOf(1), expiresAtMs: 4999 }, pace, 0).state).toBe('dropped')
  expect(takeSlot(freeAtMs, { gates: gatesOf(2), expiresAtMs: 5000 }, pace, 0)).toEqual({
    state: 'waiting',
    atMs: 5000,
  })
})
