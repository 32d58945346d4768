import fc from 'fast-check'
import { default_w, forgetting_curve } from 'ts-fsrs'
import { describe, expect, test } from 'vitest'
import { DAY_MS, later, MINUTE_MS } from '../../lib/clock.ts'
import { dayNumberOf } from '../learners/days.ts'
import { intervalsOf, type Memory, RATINGS, type Rating, review } from './schedule.ts'

const scheduler = { zone: 'UTC', retention: 0.9 }
const NOON = new Date('2026-03-02T12:00:00Z')

function afterReviews(ratings: Rating[], elapsedDays: number[], using = scheduler) {
  let [memory, now]: [Memory | undefined, Date] = [undefined, NOON]
  for (const [at, rating] of ratings.entries()) {
    now = later(now, (elapsedDays[at] ?? 0) * DAY_MS)
    memory = review(using, memory, rating, now)
  }
  return memory as Memory
}

// The expected figures are those that the reference implementations of FSRS-6 assert.
describe('FSRS-6', () => {
  test('gives the reference intervals when each card is answered as it falls due', () => {
    let [memory, now]: [Memory | undefined, Date] = [undefined, NOON]
    const days = ([3, 3, 3, 3, 3, 3, 1, 1, 3, 3, 3, 3, 3] as const).map((rating) => {
      memory = review(scheduler, memory, rating, now)
      const waited = dayNumberOf(memory.dueAt, 'UTC') - dayNumberOf(now, 'UTC')
      now = memory.dueAt
      return waited
    })
    expect(days).toEqual([0, 2, 11, 46, 163, 498, 0, 0, 2, 4, 7, 12, 21])
  })

  test('reaches the reference memory state', () => {
    const { stability, difficulty } = afterReviews([1, 3, 3, 3, 3, 3], [0, 0, 1, 3, 8, 21])
    expect(stability).toBeCloseTo(53.62691, 3)
    expect(difficulty).toBeCloseTo(6.3574867, 4)
  })

  test.each([
    [1, 0.212, 6.4133, 0],
    [2, 1.2931, 5.11217071, 0],
    [3, 2.3065, 2.11810397, 0],
    [4, 8.2956, 1, 8],
  ] as const)(
    'a first answer of %i gives stability %d, difficulty %d and %i days',
    (rating, stability, difficulty, days) => {
      const memory = review(scheduler, undefined, rating, NOON)
      expect(memory.stability).toBeCloseTo(stability, 6)
      expect(memory.difficulty).toBeCloseTo(difficulty, 6)
      expect(dayNumberOf(memory.dueAt, 'UTC') - dayNumberOf(NOON, 'UTC')).toBe(days)
    },
  )

  test('gives the reference chance of recall when a first Easy falls due', () => {
    const memory = review(scheduler, undefined, 4, NOON)
    const days = dayNumberOf(memory.dueAt, 'UTC') - dayNumberOf(NOON, 'UTC')
    expect(forgetting_curve(default_w, days, memory.stability)).toBeCloseTo(0.9024733, 6)
  })

  test('ten answers of Easy in a row leave the difficulty at its floor', () => {
    expect(afterReviews(Array(10).fill(4), []).difficulty).toBe(1)
  })
})

test('elapsed days are the learner’s own: an evening in Los Angeles is one day, though UTC midnight passes', () => {
  const losAngeles = { zone: 'America/Los_Angeles', retention: 0.9 }
  const first = review(losAngeles, undefined, 3, new Date('2026-03-02T23:50:00Z'))
  const second = review(losAngeles, first, 3, new Date('2026-03-03T00:10:00Z'))
  expect(second.stability).toBe(afterReviews([3, 3], [0, 0]).stability)
  expect(second.dueAt).toEqual(new Date('2026-03-04T12:00:00Z'))
})

test('a higher retention brings a card back sooner', () => {
  const dueAt = (retention: number) => afterReviews([4, 3], [0, 8], { zone: 'UTC', retention }).dueAt.getTime()
  expect(dueAt(0.95)).toBeLessThan(dueAt(0.9))
  expect(dueAt(0.9)).toBeLessThan(dueAt(0.8))
})

describe('spreading', () => {
  const firstDay = dayNumberOf(NOON, 'UTC')

  test('a card goes to the emptiest day within its fuzz range', () => {
    const counts = Array.from({ length: 60 }, (_, day) => (day === 7 || day === 20 ? 0 : 9))
    const intervals = intervalsOf(scheduler, undefined, NOON, { seed: 'a', forecast: { firstDay, counts } })
    expect(intervals).toEqual({ 1: MINUTE_MS, 2: 6 * MINUTE_MS, 3: 10 * MINUTE_MS, 4: 7 * DAY_MS })
  })

  test('cards with one history do not all land on one day', () => {
    const days = Array.from(
      { length: 50 },
      (_, card) => intervalsOf(scheduler, undefined, NOON, { seed: `${card}` })[4] / DAY_MS,
    )
    expect([...new Set(days)].sort((a, b) => a - b)).toEqual([6, 7, 8, 9, 10])
  })

  test('a better grade always waits longer, stays near the exact interval, and is the same when asked twice', () => {
    const history = fc.array(fc.tuple(fc.constantFrom(...RATINGS), fc.nat(60)), { minLength: 1, maxLength: 6 })
    const property = fc.property(history, fc.nat(60), fc.string(), (reviews, waitDays, seed) => {
      const memory = afterReviews(
        reviews.map(([rating]) => rating),
        reviews.map(([, days]) => days),
      )
      const now = later(memory.reviewedAt as Date, waitDays * DAY_MS)
      const intervals = intervalsOf(scheduler, memory, now, { seed })
      expect(intervalsOf(scheduler, memory, now, { seed })).toEqual(intervals)
      expect(intervals[1] < intervals[2] && intervals[2] < intervals[3] && intervals[3] < intervals[4]).toBe(true)
      const exactDays = dayNumberOf(review(scheduler, memory, 3, now).dueAt, 'UTC') - dayNumberOf(now, 'UTC')
      expect(Math.abs(intervals[3] / DAY_MS - exactDays)).toBeLessThanOrEqual(2 + 0.15 * exactDays)
    })
    fc.assert(property, { seed: 6, numRuns: 200 })
  })
})
