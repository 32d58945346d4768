import fc from 'fast-check'
import { DateTime } from 'luxon'
import { expect, test } from 'vitest'
import { seededRandom } from '../../lib/random.ts'
import { addDays, dayOf } from '../learners/days.ts'
import { levelOf, xpForLevel } from './levels.ts'
import { chooseQuests, kindOf } from './quests/deal.ts'
import { countStreak, streakOn } from './streak.ts'

const ZONES = [
  'America/New_York',
  'America/St_Johns',
  'America/Santiago',
  'Europe/Amsterdam',
  'Asia/Kolkata',
  'Asia/Kathmandu',
  'Australia/Adelaide',
  'Australia/Lord_Howe',
  'Pacific/Chatham',
  'Pacific/Kiritimati',
]

test('in any zone, a streak is the run of local days with study, whatever the hour and the season', () => {
  const minutesAfterFour = fc.option(fc.integer({ min: 0, max: 1439 }), { freq: 6 })
  const diary = fc.array(minutesAfterFour, { minLength: 15, maxLength: 30 })
  const property = fc.property(fc.constantFrom(...ZONES), fc.nat(365), diary, (zone, start, times) => {
    const first = addDays('2026-01-01', start)
    const instants = times.flatMap((minutes, at) => {
      if (minutes === null) return []
      const wallClock = DateTime.fromISO(`${addDays(first, at)}T04:00Z`, { zone: 'utc' }).plus({ minutes })
      return [wallClock.setZone(zone, { keepLocalTime: true }).toJSDate()]
    })
    const runs = times
      .map((minutes) => (minutes === null ? ' ' : 'x'))
      .join('')
      .split(' ')
    const counted = countStreak(
      instants.map((instant) => dayOf(instant, zone)),
      [],
    )
    expect(counted.bestStreak).toBe(Math.max(...runs.map((run) => run.length)))
    expect(streakOn(addDays(first, times.length), { ...counted, freezes: 0 }).streak).toBe(runs.at(-1)?.length)
  })
  fc.assert(property, { seed: 6, numRuns: 100 })
})

test.each([
  { today: '2026-03-11', freezes: 2, streak: 5, frozen: [] },
  { today: '2026-03-12', freezes: 0, streak: 0, frozen: [] },
  { today: '2026-03-12', freezes: 2, streak: 5, frozen: ['2026-03-11'] },
  { today: '2026-03-13', freezes: 2, streak: 5, frozen: ['2026-03-11', '2026-03-12'] },
  { today: '2026-03-14', freezes: 2, streak: 0, frozen: ['2026-03-11', '2026-03-12'] },
])('a streak of 5 up to 10 March, with $freezes freezes, is $streak on $today', ({ today, freezes, ...expected }) => {
  expect(streakOn(today, { streak: 5, safeThrough: '2026-03-10', freezes })).toEqual(expected)
})

test('a level begins exactly at its XP', () => {
  expect([0, 99, 100, 299, 300, -5].map(levelOf)).toEqual([1, 1, 2, 2, 3, 1])
  for (let level = 2; level < 500; level++) {
    expect([levelOf(xpForLevel(level) - 1), levelOf(xpForLevel(level))]).toEqual([level - 1, level])
  }
})

test('anyone with a card gets three different quests that can be finished, and keeps them', () => {
  const count = fc.nat(30)
  const situations = fc.record({
    notes: fc.integer({ min: 1, max: 200 }),
    plainNotes: count,
    due: count,
    fresh: count,
    weak: count,
    goalCards: fc.integer({ min: 1, max: 999 }),
    offers: fc.constant([]),
  })
  const property = fc.property(situations, fc.nat(), (availability, seed) => {
    const quests = chooseQuests([], {}, availability, seededRandom(seed))
    const kinds = quests.map(({ kind }) => kind)
    expect(new Set(kinds).size).toBe(3)
    expect([kinds.includes('learn'), kinds.includes('review')]).toEqual([availability.fresh > 0, availability.due > 0])
    for (const quest of quests) {
      expect(quest.target).toBeGreaterThan(0)
      expect(quest.target).toBeLessThanOrEqual(kindOf(quest).room(availability))
    }
    expect(chooseQuests(quests, {}, availability, seededRandom(seed + 1))).toEqual(quests)
  })
  fc.assert(property, { seed: 6, numRuns: 200 })
})
