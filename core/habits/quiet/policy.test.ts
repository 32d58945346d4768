import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dayOf, timeOfDayAt } from '../../learners/days.ts'
import type { Unasked } from '../../learners/outbox.ts'
import { QUIET, type Reader, whenToSend } from './policy.ts'
import { isWithin } from './spans.ts'

const hours = (from: number, until: number) => ({ from: from * 60, until: until * 60 })
const BERLIN_GROUP = { quietHours: hours(22, 10), timeZone: 'Europe/Berlin' }

function verdictAt(unasked: Unasked, now: Date, facts: Partial<Reader>) {
  const timeZone = facts.timeZone ?? 'UTC'
  const reader = { place: 'private', quietHours: null, needsNoCall: false, hasHadEnough: false, ...facts } as const
  return whenToSend(unasked, { ...reader, timeZone, today: dayOf(now, timeZone) }, now)
}

test.each<[string, Unasked, string, Partial<Reader>, string]>([
  ['by day', 'update', '02T12:00', {}, 'send'],
  ['in Shanghai’s night', 'call', '02T17:00', { timeZone: 'Asia/Shanghai' }, '03T00:00'],
  ['at a time that the learner chose', 'reminder', '02T23:00', {}, 'send'],
  ['in their quiet hours', 'reminder', '02T23:00', { quietHours: hours(22, 6) }, '03T06:00'],
  ['at a time that the organiser chose', 'call', '02T23:00', { place: 'chat' }, 'send'],
  ['in a chat’s night', 'update', '02T02:00', { place: 'chat' }, '02T08:00'],
  ['from Berlin to Auckland', 'update', '02T03:00', { timeZone: 'Pacific/Auckland', group: BERLIN_GROUP }, '02T19:00'],
  [
    'when the group leaves no daytime',
    'update',
    '02T03:00',
    { group: { quietHours: hours(7, 23), timeZone: 'UTC' } },
    '02T08:00',
  ],
  ['to a night worker', 'update', '02T12:00', { quietHours: hours(7, 23) }, '02T23:00'],
  ['after the day’s work', 'call', '02T12:00', { needsNoCall: true }, 'drop'],
  ['after the day’s message', 'call', '02T12:00', { hasHadEnough: true }, 'drop'],
  ['after the day’s message', 'warning', '02T12:00', { hasHadEnough: true }, '03T08:00'],
  ['before the reminder', 'update', '02T12:00', { nextMessageAt: new Date('2026-03-02T18:00Z') }, '02T18:02'],
  ['before a late reminder', 'update', '02T12:00', { nextMessageAt: new Date('2026-03-02T23:00Z') }, 'send'],
  ['after three ignored days', 'update', '02T12:00', { ignored: { days: 3, lastDay: '2026-03-01' } }, '04T08:00'],
  [
    'on the eve of an exam',
    'reminder',
    '02T12:00',
    { ignored: { days: 3, lastDay: '2026-03-01' }, hasExamSoon: true },
    'send',
  ],
  ['after six', 'update', '02T12:00', { ignored: { days: 6, lastDay: '2026-01-01' } }, 'drop'],
  ['after six', 'warning', '02T12:00', { ignored: { days: 6, lastDay: '2026-03-01' } }, 'send'],
])('%s, a(n) %s at %s', (_, unasked, at, facts, expected) => {
  const verdict = verdictAt(unasked, new Date(`2026-03-${at}Z`), facts)
  expect(typeof verdict === 'string' ? verdict : verdict.waitUntil.toISOString().slice(8, 16)).toBe(expected)
})

test('in any zones and at any hour, an update waits once, and then goes in its reader’s day', () => {
  const zone = fc.constantFrom('UTC', 'Europe/Berlin', 'Asia/Kolkata', 'America/Los_Angeles', 'Pacific/Auckland')
  const hour = fc.nat(23)
  const start = Date.parse('2026-03-01T00:00Z')
  const property = fc.property(
    zone,
    zone,
    hour,
    hour,
    fc.nat(40 * 1440),
    (timeZone, groupZone, from, until, minute) => {
      const facts = { timeZone, group: { quietHours: from === until ? null : hours(from, until), timeZone: groupZone } }
      const now = new Date(start + minute * 60_000)
      const verdict = verdictAt('update', now, facts)
      const at = typeof verdict === 'string' ? now : verdict.waitUntil
      expect(isWithin(QUIET.night, timeOfDayAt(at, timeZone))).toBe(false)
      expect(verdictAt('update', at, facts)).toBe('send')
    },
  )
  fc.assert(property, { seed: 1, numRuns: 100 })
})
