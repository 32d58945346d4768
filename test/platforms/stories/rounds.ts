import { expect, test } from 'vitest'
import { personalBests } from '../../../core/study/rounds/games.ts'
import { ANIMALS, answerTo } from '../../words.ts'
import type { Learner } from '../../world.ts'
import { makeDue, onEachPlatform, ratingsOf, setDailyQuiz } from './scenes.ts'

const FOUR = ANIMALS.slice(0, 4)
const PAIRS = FOUR.map((pair) => pair.split(' - ') as [front: string, back: string])
const BOTH_WAYS = [...FOUR, ...PAIRS.map(([front, back]) => `${back} - ${front}`)]

/** Answers the open question rightly, whichever way it is asked. */
async function answers(person: Learner) {
  if (person.canTap('Show answer')) return person.grades('Good')
  if (person.canTap('I know this already')) return person.taps('Next')
  if (person.sees().includes('Match the pairs')) {
    // The last pair matches itself.
    for (const tile of PAIRS.slice(0, -1).flat()) await person.taps(tile)
    return
  }
  const answer = answerTo(person.sees(), BOTH_WAYS)
  await (person.canTap(answer) ? person.taps(answer) : person.says(answer))
}

async function answersUntil(person: Learner, ending: string) {
  for (let left = 20; left > 0 && !person.sees().includes(ending); left--) await answers(person)
  expect(person.sees()).toContain(ending)
}

test('a review by flipping stays in one message, and by choice or typing tells right from wrong', () =>
  onEachPlatform(async ({ person }) => {
    const [ana, ben, cem] = [person('Ana'), person('Ben'), person('Cem')]
    await ana.hasDeck(FOUR.slice(0, 2))
    await ana.says('/review')
    expect(ana.sees()).not.toContain('dog')
    await ana.grades('Easy', 'Easy')
    expect(ana.messages().map(({ text }) => text)).toEqual([expect.stringContaining('Round complete')])
    expect(await ratingsOf(ana)).toEqual([4, 4])

    await ben.hasDeck(FOUR, { style: 'choice' })
    await ben.says('/review')
    await ben.taps('dog')
    await ben.taps('horse')
    expect(ben.sees()).toContain('You said: horse')
    expect(await ratingsOf(ben)).toEqual([3, 1])

    await cem.hasDeck(FOUR, { style: 'typed' })
    await cem.says('/review')
    for (const typed of ['Dog', 'mouse', 'hrose']) await cem.says(typed)
    expect(cem.sees()).toContain('Almost')
    expect(await ratingsOf(cem)).toEqual([3, 1, 2])
  }))

test('a lesson goes through its three steps and grades each word once, and a test gives a result', () =>
  onEachPlatform(async ({ person }) => {
    const ana = person('Ana')
    await ana.hasDeck(FOUR.slice(0, 2))
    await ana.says('/learn')
    await ana.taps('Start the lesson')
    for (const ending of ['Step 2 of 3', 'Step 3 of 3', 'Lesson complete']) await answersUntil(ana, ending)
    expect(await ratingsOf(ana)).toEqual([3, 3])

    await ana.says('/review test')
    expect(ana.canTap('Hint')).toBe(false)
    await answersUntil(ana, 'Your test result')
    expect(ana.sees()).toContain('2 of 2 right')
  }))

test('Match and Typing score, Speed is ended by the clock, and none moves the schedule', () =>
  onEachPlatform(async ({ world, person }) => {
    const ana = person('Ana')
    await ana.hasDeck(FOUR)
    for (const game of ['Match', 'Typing', 'Speed']) {
      await ana.says('/play')
      await ana.taps(game)
      await answers(ana)
      await (game === 'Speed' ? world.passes({ seconds: 61 }) : ana.taps('Stop'))
    }
    expect(ana.sees()).toContain('Time’s up!')
    expect(await ana.acts(personalBests)).toEqual({ match: 30, typing: 10, speed: 10 })
    expect(await ratingsOf(ana)).toEqual([])
  }))

test('the due quiz arrives unasked with its first card, which can be answered there', () =>
  onEachPlatform(async ({ world, person }) => {
    const ana = person('Ana')
    await makeDue(ana, (await ana.hasDeck(FOUR)).noteIds)
    await ana.says('/start')
    await setDailyQuiz(ana)
    await world.passes(`${world.clock.now().toISOString().slice(0, 10)}T18:00:00Z`)
    expect(ana.sees()).toContain('4 cards are due')
    await answers(ana)
    expect(await ratingsOf(ana)).toEqual([3])
    await world.passes({ hours: 15 })
  }))
