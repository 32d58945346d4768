import { expect, test } from 'vitest'
import { ask } from '../../core/study/ask.ts'
import { reviewRules } from '../../core/study/rounds/review.ts'
import { startRound } from '../../core/study/run-round.ts'
import { storeSpeech } from '../../core/study/speech-store.ts'
import { loadStudyCard } from '../../core/study/study-card.ts'
import { seededRandom } from '../../lib/random.ts'
import { ANIMALS, answerTo } from '../words.ts'
import { startWorld, type World } from '../world.ts'

const ratings = async (world: World) =>
  (await world.db.selectFrom('reviews').select('rating').orderBy('id').execute()).map((row) => row.rating)

test('typed answers are forgiving, can be overruled, and can be made strict', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const pairs = ['nötig - necessary', 'groß - big / large', 'schnell - quick', 'schön - beautiful', 'alt - old']
  await ana.hasDeck(pairs, { style: 'typed', frontLanguage: 'de', backLanguage: 'en' })
  await ana.says('/review')
  await ana.says('neccessary')
  expect(ana.sees()).toContain('🟡 nötig — necessary')
  expect(ana.sees()).toContain('Almost: neccessary')
  await ana.says('Large')
  await ana.says('fast')
  expect(ana.sees()).toContain('❌ schnell — quick\nYou said: fast')
  await ana.taps('I was right')
  expect(ana.sees()).toContain('✅ schnell — quick')

  await ana.says('/settings')
  await ana.taps('Strict typing: off')
  await ana.says('/review')
  await ana.says('beautifull')
  await ana.taps('Hint')
  await ana.says('old')
  await ana.taps('I don’t know')
  expect(ana.canTap('I was right')).toBe(false)
  expect(await ratings(world)).toEqual([2, 3, 3, 1, 2])
})

test('a right choice is Good and a wrong one Again; long choices get letters; a tiny deck gets flip cards', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const long = 'a meaning that goes on and on '.repeat(4).trim()
  await ana.hasDeck([...ANIMALS.slice(0, 3), `lang - ${long}`], { style: 'choice' })
  await ana.says('/review')
  expect(ana.buttons().slice(0, 4)).toEqual(['A', 'B', 'C', 'D'])
  expect(ana.sees()).toContain(long)
  const letterOf = (answer: string) => new RegExp(`^([A-D])  ${answer}$`, 'm').exec(ana.sees())?.[1] ?? ''
  await ana.taps(letterOf('dog'))
  await ana.taps(letterOf('dog'))
  expect(ana.sees()).toContain('❌ die Katze — cat')
  expect(await ratings(world)).toEqual([3, 1])

  await ben.hasDeck(ANIMALS.slice(0, 3), { style: 'choice' })
  await ben.says('/review')
  expect(ben.canTap('Show answer')).toBe(true)
})

test('the mixed style gets harder as a card matures', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const notes = ANIMALS.map((pair) => pair.split(' - ')).map(([front = '', back = '']) => ({
    front,
    back,
    example: `Da ist ${front}.`,
  }))
  const { noteIds } = await ana.hasDeck(notes, { style: 'mixed', frontLanguage: 'de' })
  const typesAt = (stability: number) =>
    ana.acts(async (actor) => {
      const card = { ...(await loadStudyCard(actor, { noteId: noteIds[0], slot: 0 })), memory: { stability } }
      const types = new Set<string>()
      for (let seed = 0; seed < 15; seed++) {
        const { type, listen, options = [] } = await ask(actor, card, undefined, seededRandom(seed))
        types.add([listen && 'listen', type, type === 'choice' && options.length].filter(Boolean).join(' '))
      }
      return [...types].sort()
    })
  expect(await typesAt(0)).toEqual(['choice 4', 'match'])
  expect(await typesAt(5)).toEqual(['article', 'choice 5', 'listen choice 4'])
  expect(await typesAt(30)).toEqual(['cloze', 'listen typed', 'typed'])
})

test('a word is asked by ear only once its sound has been made', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { noteIds } = await ana.hasDeck(ANIMALS, { frontLanguage: 'de' })
  const voices = [{ name: 'slow', speaks: () => true, say: () => Promise.resolve(undefined) }]
  const listens = await ana.acts(async (learnerScope) => {
    const isEverByEar = async () => {
      for (let seed = 0; seed < 12; seed++) {
        const actor = {
          ...learnerScope,
          now: new Date(+learnerScope.now + seed),
          installation: { ...learnerScope.installation, voices },
        }
        const queue = [{ noteId: noteIds[0], slot: 0, way: 'varied' }]
        if ((await startRound(actor, reviewRules, { queue, extra: {} }))?.round.state.question?.listen) return true
      }
      return false
    }
    const before = await isEverByEar()
    await storeSpeech(
      learnerScope,
      { text: 'der Hund', language: 'de' },
      { voice: 'slow', mp3: Buffer.from('mp3'), ipa: null },
    )
    return [before, await isEverByEar()]
  })
  expect(listens).toEqual([false, true])
})

test('a grammar note shows its rule with each gap, and its explanation with the answer', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck([
    { front: 'sein in the present', back: 'It is irregular.', example: 'Ich {{c1::bin}} müde.\nDu {{c2::bist}} hier.' },
  ])
  await ana.says('/review')
  expect(ana.sees()).toContain('📐 sein in the present\nIch […] müde.')
  await ana.taps('Show answer')
  expect(ana.sees()).toContain('→ bin\n\nIt is irregular.')
})

test('games score combos and keep a personal best, Speed ends by the server’s clock, and none moves the schedule', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/play')
  await ana.taps('Typing')
  for (let card = 0; card < 10; card++) await ana.says(card === 7 ? 'no idea' : answerTo(ana.sees(), ANIMALS))
  expect(ana.sees()).toContain(
    `Typing · ${3 * 10 + 3 * 20 + 30 + 2 * 10} points\nLongest run: 7\n🏆 A new personal best!`,
  )
  await ana.taps('Play again')
  await ana.taps('Stop')
  expect(ana.sees()).toContain('Your best: 140')

  await ana.says('/play')
  await ana.taps('Match')
  const backOf = (front = '') => answerTo(front, ANIMALS)
  await ana.taps(ana.buttons()[0] ?? '')
  await ana.taps(backOf(ana.buttons()[2]))
  expect(ana.sees()).toContain('don’t go together')
  for (let pair = 0; pair < 15; pair++) {
    const front = ana.buttons().find((label) => /^d(er|ie|as) /.test(label))
    await ana.taps(front ?? '')
    await ana.taps(backOf(front))
  }
  expect(ana.sees()).toContain(`Match · ${30 + 60 + 90 + 6 * 40} points`)

  await ana.says('/play')
  await ana.taps('Speed')
  await ana.taps(answerTo(ana.sees(), ANIMALS))
  const unanswered = ana.latest()
  await world.passes({ seconds: 57 })
  expect(ana.sees()).toMatch(/Time’s up!.*Speed · 10 points/s)
  await ana.taps(answerTo(unanswered.text, ANIMALS), unanswered)
  expect(ana.sees()).toContain('Speed · 10 points')
  expect(await world.db.selectFrom('memoryLog').selectAll().execute()).toEqual([])
})
