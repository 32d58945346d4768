import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { needsChromium } from './needs.ts'
import { launchBrowser, openChat } from './platforms/web/browser.ts'
import { answerTo } from './words.ts'
import { startWorld, type World } from './world.ts'

const PDF = 'fixtures/pdf/german-words.pdf'
const PAIRS = readFileSync('fixtures/pdf/german-words.truth.tsv', 'utf8').trim().replaceAll('\t', ' - ').split('\n')
/** 18:00 in Berlin, two days after the world begins. */
const QUIZ_TIME = '2026-03-04T17:00:00Z'
const chromium = needsChromium()

async function stored({ db }: World) {
  const notes = await db.selectFrom('notes').select(['front', 'back']).orderBy('id').execute()
  const reviews = await db.selectFrom('reviews').select('rating').orderBy('id').execute()
  return { notes: notes.map(({ front, back }) => `${front} - ${back}`), ratings: reviews.map(({ rating }) => rating) }
}

test('on Telegram: a PDF becomes a deck, is reviewed, comes back as a quiz, and is all there after a restart', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.sends(PDF)
  expect(ana.messages(), 'progress and preview share one message').toHaveLength(1)
  expect(ana.sees()).toContain('der Hund')
  expect((await stored(world)).notes).toEqual([])
  await ana.taps('Save')

  await ana.taps('Review')
  await ana.grades('Good', 'Good', ...Array(10).fill('Easy'))
  expect(ana.sees()).toContain('12 of 12 right on the first try')
  await ana.taps('Pick a time')
  await ana.says('Berlin')
  await ana.taps('18:00')

  const before = ana.messages().length
  await world.passes(QUIZ_TIME)
  await world.restart()
  await world.passes({ minutes: 1 })
  expect(ana.messages()).toHaveLength(before + 1)
  expect(ana.sees()).toContain('2 cards are due')
  await ana.taps('dog')
  expect(ana.sees()).toContain('✅ der Hund — dog')

  await world.restart()
  await ana.taps(ana.buttons().find((label) => label !== 'cat') ?? '')
  expect(ana.sees()).toContain('❌ die Katze — cat')
  expect(await stored(world)).toEqual({ notes: PAIRS, ratings: [3, 3, ...Array(10).fill(4), 3, 1] })
})

test.skipIf(!chromium)('in the local chat, in a browser: the same, by keyboard where it can be', async () => {
  const world = await startWorld({ on: ['web'] })
  const browser = await launchBrowser(chromium)
  onTestFinished(() => browser.close())
  const open = () => openChat(browser, world.service().url, { timezoneId: 'Europe/Berlin' })
  let chat = await open()
  await chat.sees('Deckhand')
  await chat.attaches(PDF)
  await world.untilIdle()
  await chat.sees('der Hund')
  await chat.taps('Save')

  await chat.taps('Review')
  for (const key of ['3', '3', ...Array(10).fill('4')]) {
    world.clock.advance({ seconds: 5 })
    await chat.presses(' ')
    await chat.presses(key)
  }
  await chat.sees('12 of 12 right on the first try')
  await chat.taps('Pick a time')
  await chat.taps('18:00')

  await world.passes(QUIZ_TIME)
  await world.passes({ minutes: 1 })
  await chat.sees('2 cards are due')
  expect((await chat.texts()).filter((text) => text.includes('2 cards are due'))).toHaveLength(1)
  await chat.taps(answerTo((await chat.texts()).at(-1) ?? '', PAIRS))
  expect(chat.errors).toEqual([])
  await chat.close()

  await world.restart()
  chat = await open()
  await chat.sees('✅ der Hund — dog')
  await chat.taps(/^cat/)
  await chat.sees('Round complete')
  expect(await stored(world)).toEqual({ notes: PAIRS, ratings: [3, 3, ...Array(10).fill(4), 3, 3] })
})
