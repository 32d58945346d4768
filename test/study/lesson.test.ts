import { expect, test } from 'vitest'
import { needsProgram } from '../needs.ts'
import { ANIMALS, answerTo, numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'

test('a lesson shows, recalls and quizzes each word, and gives it one grade from its first tries', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const words = ['eins - one', 'zwei - two', 'drei - three', 'vier - four', 'fünf - five']
  await ana.hasDeck([{ front: 'eins', back: 'one', transcription: '[aɪns]', remark: 'A number.' }, ...words.slice(1)])
  const front = () =>
    words.map((pair) => pair.split(' - ')[0] ?? '').find((word) => ana.sees().split('\n').includes(word))
  await ana.says('/learn')
  expect(ana.sees()).toContain('5 new words')
  await ana.taps('Start the lesson')
  expect(ana.sees()).toContain('eins\n\n→ one\n[aɪns]')
  for (const label of ['Next', 'Next', 'Next', 'Next', 'I know this already']) await ana.taps(label)

  const recalled = []
  for (const grade of ['Good', 'Good', 'Again', 'Again', 'Good', 'Good']) {
    expect(ana.sees()).toContain('Step 2 of 3')
    recalled.push(front())
    await ana.grades(grade)
  }
  expect(recalled).toEqual(['eins', 'zwei', 'drei', 'vier', 'drei', 'vier'])

  const quizzed = []
  const toMiss = new Set(['vier', 'zwei'])
  while (ana.sees().includes('Step 3 of 3')) {
    quizzed.push(front())
    const right = answerTo(ana.sees(), words)
    const given = toMiss.delete(front() ?? '') ? ana.buttons().find((label) => label !== right) : right
    await (ana.canTap('I don’t know') ? ana.says(given ?? '') : ana.taps(given ?? ''))
  }
  expect(quizzed).toEqual(['drei', 'vier', 'eins', 'zwei', 'vier', 'zwei'])
  expect(ana.sees()).toContain('4 of 8 right on the first try (50%)')
  expect(ana.sees()).toContain('🔁 vier — four\n🟡 zwei — two\n🟡 drei — three\n✅ eins — one\n⭐ fünf — five')
  expect(ana.canTap('Weak words')).toBe(true)
  const grades = await world.db.selectFrom('reviews').select('rating').orderBy('noteId').execute()
  expect(grades.map((row) => row.rating)).toEqual([3, 2, 2, 1, 4])
})

test('the words come from one deck, several, a tag, or are picked by hand, from 5 to 100', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(30), { name: 'Numbers' })
  await ana.hasDeck([{ front: 'Brot', back: 'bread', tags: ['Food'] }, 'Haus - house'], { name: 'Things' })
  await ana.hasDeck(['rot - red'], { name: 'Colours' })
  await ana.says('/learn')
  expect(ana.sees()).toContain('15 new words')
  await ana.taps('Other')
  await ana.fills({ 'How many words? (5 to 100)': '101' })
  expect(ana.sees()).toContain('from 5 to 100 words')
  await ana.fills({ 'How many words? (5 to 100)': '25' })
  expect(ana.sees()).toContain('25 new words')

  await ana.taps('Decks and tags')
  await ana.taps('2')
  await ana.taps('3')
  await ana.taps('Done')
  expect(ana.sees()).toContain('Things, Colours\n\nBrot · Haus · rot')
  await ana.taps('Decks and tags')
  await ana.taps('By tag')
  await ana.fills({ Tag: 'food' })
  expect(ana.sees()).toContain('1 new word')

  await ana.says('/learn numb')
  await ana.taps('Pick words')
  await ana.taps('2')
  await ana.taps('Next')
  await ana.taps('12')
  await ana.taps('Done')
  expect(ana.sees()).toContain('Wort 2 · Wort 12')
  await ana.taps('Start the lesson')
  await ana.taps('Next')
  await ana.says('/learn')
  await ana.taps('Continue lesson')
  expect(ana.sees()).toContain('Wort 12')
})

test('a lower limit shortens an open lesson to the words that have come furthest, unless its size was asked for', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(20))
  async function lowersLimitTo(limit: number) {
    await ana.says('/settings')
    await ana.taps('Daily limits')
    await ana.fills({ 'New cards a day': String(limit) })
    await ana.says('/start')
    await ana.taps('Continue')
  }
  await ana.says('/learn')
  for (const label of ['Start the lesson', 'I know this already', 'Next', 'Next']) await ana.taps(label)
  await lowersLimitTo(4)
  expect(ana.sees()).toMatch(/4\/4\nStep 1 of 3.*Wort 4/s)
  await lowersLimitTo(2)
  expect(ana.sees()).toMatch(/1\/1\nStep 2 of 3.*Wort 2/s)

  await ana.says('/learn 10')
  expect(ana.sees(), 'the others are still new').toContain('Wort 2 · Wort 3 · Wort 4')
  await ana.taps('Start the lesson')
  await lowersLimitTo(1)
  expect(ana.sees()).toContain('1/10')
})

test.skipIf(!needsProgram('espeak-ng'))(
  'a thorough lesson takes every word through choice, listening and writing',
  async () => {
    const world = await startWorld({ env: { SPEECH: 'auto' } })
    const ana = world.person('Ana')
    const pairs = ANIMALS.slice(0, 4).map((pair) => pair.split(' - '))
    await ana.hasDeck(ANIMALS.slice(0, 4), { frontLanguage: 'de', backLanguage: 'en' })
    await ana.says('/learn')
    await ana.taps('Thorough lesson')
    await ana.taps('Start the lesson')
    for (const _ of pairs) await ana.taps('Next')
    for (const [front, back] of pairs) {
      expect(ana.sees()).toContain(`Step 2 of 4: choose\n\n${front}`)
      await ana.taps(back)
    }
    for (const [, back] of pairs) {
      expect([ana.sees(), ana.latest().attachments.length]).toEqual([expect.stringMatching(/3 of 4: listen\n\n🎧/), 1])
      await ana.taps(back)
    }
    await ana.says('die Maus')
    for (const [front, back] of [...pairs.slice(1), pairs[0]]) {
      expect(ana.sees()).toContain(`Step 4 of 4: write\n\n${back}`)
      await ana.says(front)
    }
    expect(ana.sees()).toContain('11 of 12 right')
    const grades = await world.db.selectFrom('reviews').select('rating').orderBy('noteId').execute()
    expect(grades.map((row) => row.rating)).toEqual([2, 3, 3, 3])
  },
)
