import { expect, test } from 'vitest'
import { later, MINUTE_MS } from '../../lib/clock.ts'
import { scoreOf } from './history.ts'
import { parseAlarm } from './when.ts'

test.each([
  ['07:00', { time: 420 }, ''],
  ['7h', { time: 420 }, ''],
  ['at 7:30 pm Gym bag', { time: 1170 }, 'Gym bag'],
  ['6 Morning run', { time: 360 }, 'Morning run'],
  ['weekdays 6:30', { time: 390, weekdays: [1, 2, 3, 4, 5] }, ''],
  ['7 am sat, sun Long run', { time: 420, weekdays: [6, 7] }, 'Long run'],
  ['по будням в 7', { time: 420, weekdays: [1, 2, 3, 4, 5] }, ''],
  ['in 10m', { inMs: 10 * MINUTE_MS }, ''],
  ['через 1 час 30 минут чай и хлеб', { inMs: 90 * MINUTE_MS }, 'чай и хлеб'],
  ['in 10 Minuten', { inMs: 10 * MINUTE_MS }, ''],
  ['um 7 Uhr Sport', { time: 420 }, 'Sport'],
  ['sau 10 phút', { inMs: 10 * MINUTE_MS }, ''],
  ['10 min tea', { inMs: 10 * MINUTE_MS }, 'tea'],
  ['+1h30', { inMs: 90 * MINUTE_MS }, ''],
  ['in 2 hours 5 minutes Nap', { inMs: 125 * MINUTE_MS }, 'Nap'],
])('“%s” is understood', (text, when, label) => {
  expect(parseAlarm(text)).toEqual({ when, label })
})

test.each(['', 'soon', '25:00', '13 pm', 'in 0m', 'in 25h', 'in 2 days', 'in 30 seconds', 'in 48 hours', '2 hours'])(
  '“%s” is not guessed at',
  (text) => expect(parseAlarm(text)).toBeUndefined(),
)

test.each([
  ['passed', 0, 0.9, 100],
  ['passed', 2, 11, 74.5],
  ['passed', 9, 60, 0],
  ['gave-up', 0, 0, 0],
  ['missed', 0, 20, 0],
] as const)('%s after %i snoozes and %d minutes scores %d', (outcome, snoozes, minutes, score) => {
  const dueAt = new Date('2026-03-02T07:00Z')
  expect(scoreOf({ outcome, snoozes, dueAt, endedAt: later(dueAt, minutes * MINUTE_MS) })).toBe(score)
})
