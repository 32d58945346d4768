import { createCanvas, loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { COLOURS } from '../../bots/pictures/theme.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { startPause } from '../../core/habits/pause.ts'
import { advise } from '../../core/habits/stats/week.ts'
import { ANIMALS } from '../words.ts'
import { PLATFORMS, startWorld } from '../world.ts'

async function pixelsOf(colour: string, png: Uint8Array = new Uint8Array()) {
  const image = await loadImage(Buffer.from(png))
  const pen = createCanvas(image.width, image.height).getContext('2d')
  pen.drawImage(image, 0, 0)
  const wanted = Buffer.from(`${colour.slice(1)}ff`, 'hex').readUInt32LE()
  return new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer).filter(
    (pixel) => pixel === wanted,
  ).length
}

test.each(PLATFORMS)('on %s, /stats as a first message gives a picture and its words', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Phượng Ёлкина')
  await ana.says('/stats')
  const picture = ana.messages().flatMap(({ attachments }) => attachments)[0]
  expect(await pixelsOf(COLOURS.heat[3], picture?.bytes), 'no day is lit').toBe(0)
  expect(ana.sees()).toContain('0 new · 0 learning · 0 mastered')
  await ana.taps('Deck mastery')
  expect(ana.sees()).toContain('no decks yet')
})

test('the figures follow what was answered, less what was undone', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/review')
  await ana.grades('Good', 'Good', 'Again', 'Again')
  await ana.taps('Undo')
  const mature = { phase: 'review', stability: 30, dueAt: new Date('2026-03-03T04:00Z') } as const
  const first = await world.db.selectFrom('memories').select('noteId').executeTakeFirstOrThrow()
  await world.db.updateTable('memories').set(mature).where('noteId', '=', first.noteId).execute()

  await ana.says('/stats')
  expect(ana.sees()).toContain('1 day of study in 22 weeks')
  expect(ana.sees()).toContain('66% right, of 3 answers')
  expect(ana.sees()).toContain('3 new · 2 learning · 1 mastered')
  expect(ana.sees()).toContain('2 today, 1 tomorrow, 3 in 14 days')
  const png = ana.latest().attachments[0]?.bytes
  expect(await pixelsOf(COLOURS.heat[3], png), 'today is lit').toBeGreaterThan(1000)
  expect(await pixelsOf(COLOURS.accent, png), 'chart.js drew its bar and ring').toBeGreaterThan(10_000)

  await ana.taps('Deck mastery')
  expect(ana.sees()).toMatch(/German · 15 points\n.* 1 of 6 mastered/)
  const { xp } = await world.db.selectFrom('habits').select('xp').executeTakeFirstOrThrow()
  expect(xp).toBeGreaterThan(0)
  await world.passes({ days: 7 })
  await ana.forges('st.xp:0')
  await ana.taps('Earlier')
  expect(ana.sees()).toContain(`▰▰▰▰▰▰▰▰ Mon, Mar 2 · ${xp} XP`)
  expect(ana.canTap('Earlier')).toBe(false)

  await ana.says('/stats')
  await ana.acts(eraseLearner)
  expect(await world.db.selectFrom('media').select('hash').execute(), 'the picture bears her name').toEqual([])
})

test('the weekly report comes on Monday to those who asked, rests in a pause, and can turn itself off', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const reports = () => ana.messages().filter(({ text }) => text.startsWith('🗓 Your week'))
  await ana.hasDeck(
    ANIMALS.map((pair) => pair.split(' - ')).map(([front = '', back = '']) => ({ front, back, tags: ['animals'] })),
  )
  await ben.says('/start')
  await ana.says('/review')
  await ana.grades(...ANIMALS.map(() => 'Easy'))
  await ana.forges('st.week')
  await ana.taps('Send it on Mondays')
  await world.passes({ days: 2 })
  await world.db.updateTable('memories').set({ dueAt: world.clock.now() }).execute()
  await ana.says('/review')
  await ana.grades('Good', 'Good', 'Good', 'Good', 'Again', 'Again', 'Good', 'Good')
  await world.passes({ minutes: 30 })
  await ana.says('/review')
  await ana.grades('Good', 'Good')

  await world.passes('2026-03-09T09:00:00Z')
  await world.passes({ hours: 1 })
  expect(reports()).toHaveLength(1)
  expect(ana.sees()).toMatch(/Mar 2\s–\s8\nYou studied on 2 of 7 days/)
  expect(ana.sees()).toMatch(/Learned: 6 new cards\n.*Reviewed: 8 answers\n.*recalled 66%.*\n.*animals \(75% right\)/)
  expect(ana.buttons()[0]).toBe('Weak words')
  expect(ben.messages()).toHaveLength(1)

  await ana.acts((actor) => startPause(actor, 9))
  await world.passes('2026-03-16T09:00:00Z')
  await world.passes('2026-03-23T09:00:00Z')
  expect(reports(), 'none in the pause, nor for a second empty week').toHaveLength(1)
  await ana.taps('Turn off this report', reports()[0])
  expect(await world.db.selectFrom('weeklyReports').selectAll().execute()).toEqual([])
})

test.each([
  ['catch-up', { retention: 50 }, { backlog: 30 }],
  ['come-back', { activeDays: 0 }, {}],
  ['weak-words', { retention: 79 }, {}],
  ['study-often', { activeDays: 3 }, {}],
  ['learn-more', { learned: 0 }, {}],
  ['add-cards', {}, { due: 0, fresh: 0 }],
  ['keep-going', { retention: 80 }, {}],
])('the advice is %s for a week of %o and an outlook of %o', (advice, week, outlook) => {
  const steady = {
    firstDay: '2026-03-02',
    lastDay: '2026-03-08',
    activeDays: 6,
    learned: 20,
    reviewed: 90,
    retention: 91,
    weakTopics: [],
  }
  expect(advise({ ...steady, ...week }, { backlog: 0, due: 10, fresh: 5, targetPercent: 90, ...outlook })).toBe(advice)
})
