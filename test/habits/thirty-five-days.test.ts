import { DateTime } from 'luxon'
import { expect, test } from 'vitest'
import { setReminder } from '../../core/habits/reminders/settings.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { NEW_PER_DAY } from '../../core/scheduling/preferences.ts'
import { planToday } from '../../core/scheduling/today.ts'
import { numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'
import { expectTotalsToMatchLedgers, habitOf, studies, unasked } from './study.ts'

const FIRST_DAY = DateTime.fromISO('2026-03-02', { zone: 'Europe/Amsterdam' })
const [PRACTICE_DAY, SHOPPING_DAY, MISSED_DAY, RESTART_DAY, SUMMER_TIME_DAY] = [3, 9, 12, 20, 28]

test('35 days in Amsterdam, with a missed day, a restart and the change to summer time', async () => {
  const world = await startWorld()
  const ana = world.person('Ana', { timeZone: 'Europe/Amsterdam' })
  await ana.hasDeck(numberedWords(110))
  await ana.acts((actor) => setPreference(actor, NEW_PER_DAY, 3))
  await ana.acts((actor) => setReminder(actor, 18 * 60))
  const seen = new Map<number, string>()
  const reminders = new Map<number, string[]>()

  for (let day = 1; day <= 35; day++) {
    const at = (hour: number, minute = 0) =>
      FIRST_DAY.plus({ days: day - 1 })
        .set({ hour, minute })
        .toISO() ?? ''
    world.clock.set(at(17, 59))
    if (day === SUMMER_TIME_DAY) expect(await unasked(ana, world.untilIdle), 'before six').toEqual([])
    if (day === RESTART_DAY) await world.restart()
    reminders.set(day, await unasked(ana, () => world.passes(at(18))))
    if (day === MISSED_DAY) continue

    await studies(world, ana, { rating: 4 })
    // The reminder's quiz leaves out new cards when any are due, and practice must bring in none.
    if (day === PRACTICE_DAY || (await ana.acts(planToday)).fresh.length > 0) await studies(world, ana, { rating: 4 })
    await ana.says('/start')
    seen.set(day, ana.sees())
    if (day === SHOPPING_DAY) {
      await ana.says('/shop')
      await ana.taps('Freeze')
    }
  }

  const daysWith = (text: string) => [...seen].filter(([, screen]) => screen.includes(text)).map(([day]) => day)
  expect([...reminders].filter(([, sent]) => sent.length === 1).map(([day]) => day)).toHaveLength(33)
  expect(reminders.get(MISSED_DAY)).toEqual([expect.stringContaining('your 11-day streak')])
  expect(daysWith('A streak freeze covered the day you missed')).toEqual([MISSED_DAY + 1])
  expect(daysWith('New badge: 7-day streak')).toEqual([7])
  expect(daysWith('New badge: 30-day streak')).toEqual([31])
  expect(daysWith('New badge: 100 words')).toEqual([35])
  expect(daysWith('New badge: Quests of March 2026')).toHaveLength(1)
  expect(seen.get(35)).toContain('34-day streak')

  const reviews = await world.db.selectFrom('reviews').select(['noteId', 'day', 'before']).execute()
  const entries = await world.db.selectFrom('xpEntries').select(['source', 'amount']).execute()
  const paid = (source: string) => entries.reduce((sum, entry) => sum + (entry.source === source ? entry.amount : 0), 0)
  const repeats = new Set(reviews.filter(({ before }) => before).map(({ noteId, day }) => `${noteId} ${day}`))
  const { coins, counts, freezes, bestStreak } = await habitOf(world, ana)
  const { quests = 0 } = counts
  expect([paid('lessons'), paid('reviews'), paid('quests')]).toEqual([34 * 3 * 10, repeats.size * 5, quests * 20])
  expect({ coins, freezes, bestStreak }).toEqual({ coins: quests * 10 - 60, freezes: 0, bestStreak: 34 })
  await expectTotalsToMatchLedgers(world)
}, 120_000)
