import { expect, test } from 'vitest'
import { encodeMp3 } from '../../jobs/speech/mp3.ts'
import { privateGroup } from '../groups/scene.ts'
import { storedNotes } from '../importing/drafts/stored.ts'
import { card, failure, GERMAN, heldBack, presses, worldWithModel } from './model-server.ts'

const nudge = (text: string, formsOfAnswer: string[] = []) => ({ formsOfAnswer, nudge: text })

test('a hint is the model’s nudge, shown as text, or the local hint when it leaks or fails', async () => {
  const { model, person, charges } = await worldWithModel()
  const ana = person('Ana')
  await ana.hasDeck(['der Hund - dog', 'die Katze - cat', 'gehen - to go', 'der Vogel - bird'], GERMAN)
  await ana.says('/review')

  const markup = 'It <b>barks</b> at *@everyone* [here](https://x.test)'
  model.says(nudge(markup))
  await ana.taps('Hint')
  const round = () => ana.messages().find(({ text }) => text.includes('💡'))
  expect(round()?.text).toContain(`💡 ${markup}`)
  await ana.taps('Hint', round())
  expect(ana.sees()).toContain(`${markup}\n\n💡 do_`)
  await ana.taps('Show answer')
  expect([ana.canTap('Hard'), ana.canTap('Good')]).toEqual([true, false])
  await ana.taps('Hard')

  for (const [turns, local] of [
    [[nudge('Cats purr.')], 'c__'],
    [[nudge('Yesterday I went.', ['went', 'gone'])], 't_ g_'],
    [[failure(500), failure(500)], 'b___'],
  ] as const) {
    model.says(...turns)
    await ana.taps('Hint')
    expect(ana.sees()).toContain(`💡 ${local}`)
    await ana.grades('Hard')
  }
  expect(await charges()).toBe(1)
  expect(ana.messages().filter(({ text }) => text.includes('Never your name'))).toHaveLength(1)
  expect(model.requests[0]?.headers).not.toHaveProperty('authorization')
})

test('a late nudge takes the place of the wait and of no newer screen, and an overdue one is not asked for', async () => {
  const { model, world, person } = await worldWithModel()
  const ana = person('Ana')
  await ana.hasDeck(['der Hund - dog', 'die Katze - cat', 'der Vogel - bird'], GERMAN)
  await ana.says('/review')
  const round = () => ana.messages()[0]?.text

  async function overtakes(text: string, act: () => Promise<void>) {
    const late = heldBack(nudge(text))
    model.says(late.turn)
    await presses(world, ana, 'Hint')
    expect(round()).toContain('Thinking of a nudge')
    expect(ana.messages()[0]?.buttons.map(({ label }) => label)).toEqual(['Show answer', 'Hint', 'Stop'])
    const settled = world.untilIdle()
    await late.arrived
    await act()
    late.release()
    await settled
  }

  await overtakes('It barks.', () => presses(world, ana, 'Show answer'))
  expect(round()).toMatch(/der Hund\n+→ dog$/)
  await ana.taps('Hard', ana.messages()[0])
  await overtakes('It purrs.', () => world.handled(() => ana.user.command('settings', '')))
  expect(round()).toContain('💡 It purrs.')
  expect(ana.messages().at(-1)?.text).toContain('Settings')

  await ana.grades('Hard')
  await presses(world, ana, 'Hint')
  await world.passes({ seconds: 61 })
  expect(round()).toContain('💡 b___')
})

test('no message waits for ever when the round moves on, or a draft is cancelled, from another one', async () => {
  const { model, world, person } = await worldWithModel()
  const ana = person('Ana')
  await ana.hasDeck(['der Hund - dog', 'die Katze - cat', 'der Vogel - bird'], GERMAN)
  const types = (name: string, argument = '') => world.handled(() => ana.user.command(name, argument))
  const waiting = () => ana.messages().filter(({ text }) => /Thinking|Writing cards/.test(text))

  async function overtakes(answer: object, ask: () => Promise<void>, act: () => Promise<void>) {
    const late = heldBack(answer)
    model.says(late.turn)
    await ask()
    const [{ id }] = waiting()
    const settled = world.untilIdle()
    await late.arrived
    await act()
    late.release()
    await settled
    expect(waiting()).toEqual([])
    return ana.messages().find((message) => message.id === id)?.text
  }
  const hints = () => presses(world, ana, 'Hint')

  await ana.says('/review')
  const left = await overtakes(nudge('It barks.'), hints, async () => {
    await types('review')
    expect([waiting().length, ana.sees()]).toEqual([1, expect.stringContaining('💡 d__')])
    await presses(world, ana, 'Show answer')
  })
  expect([left, ana.messages().at(-1)?.text]).toEqual([
    'That card is no longer open.',
    expect.stringContaining('→ dog'),
  ])

  await ana.taps('Hard', ana.messages().at(-1))
  await hints()
  await types('cancel')
  await world.untilIdle()
  expect([waiting(), model.chats().length], 'stopped before the model was asked').toEqual([[], 1])

  const generates = () => types('generate', 'pets in German')
  expect(await overtakes({ cards: [card('Maus - mouse')] }, generates, () => types('cancel'))).toContain('Discarded')
})

test('tips on a missed card can be edited, and reach the note only when confirmed', async () => {
  const { model, world, person } = await worldWithModel()
  const [ana, ben] = [person('Ana'), person('Ben')]
  await ana.hasDeck([{ front: 'Hund', back: 'dog', level: 'B1' }, 'Katze - cat'], { ...GERMAN, style: 'typed' })
  await ana.says('/review')
  expect(ana.canTap('Tips')).toBe(false)
  await ana.says('hand')
  await ana.taps('Tips on the last card')

  model.says({ remark: 'Hand is a false friend here.' })
  await ana.taps('My mistake')
  expect(model.lastData()).toMatchObject({ asked: 'Hund', expected: 'dog', given: 'hand' })
  expect(ana.sees()).toContain('false friend')

  model.says({ example: 'Der Hund schläft.' })
  await ana.taps('More tips')
  await ana.taps('An example')
  expect(model.lastData()).toMatchObject({ level: 'B1', studiedLanguage: 'German' })
  await ana.taps('Edit')
  await ana.fills({ Example: 'Mein Hund schläft.' })
  await ben.says('/help')
  await ben.forges(ana.latest().buttons[0]?.payload ?? '')
  expect(ben.lastToast()).toContain('isn’t yours')
  expect((await storedNotes(world))[0]?.details).toEqual({ level: 'B1' })
  await ana.taps('Add to card')

  model.says({ article: 'der', plural: 'Hunde', remark: '' }, { mnemonic: 'A hound.' })
  for (const tip of ['Gender, plural', 'A mnemonic']) {
    await ana.taps('More tips')
    await ana.taps(tip)
    await ana.taps('Add to card')
  }
  expect((await storedNotes(world))[0]).toMatchObject({
    front: 'der Hund',
    details: { example: 'Mein Hund schläft.', article: 'der', plural: 'Hunde' },
  })
  expect(await world.db.selectFrom('marks').select('mnemonic').execute()).toEqual([{ mnemonic: 'A hound.' }])
  await ana.taps('Continue')
  expect(ana.sees()).toContain('Katze')
})

test('a tip on someone else’s deck is kept for the learner alone', async () => {
  const { model, world, person } = await worldWithModel()
  const [ana, ben] = [person('Ana'), person('Ben')]
  await privateGroup(ana, { members: [ben] })
  await ben.says('/review')
  await ben.taps('Show answer')
  await ben.taps('Tips')
  model.says({ example: 'Der Hund bellt.' })
  await ben.taps('An example')
  await ben.taps('Add to card')
  await ben.taps('Continue')
  expect(ben.sees()).toContain('🧠 Der Hund bellt.')
  expect((await storedNotes(world))[0]?.details).toEqual({})
})

test('a recording answers a typed question, and a server that cannot hear loses only that', async () => {
  const { model, person } = await worldWithModel()
  const ana = person('Ana')
  await ana.hasDeck(['der Hund - dog', 'die Katze - cat'], { ...GERMAN, style: 'typed' })
  await ana.says('/review')
  const recording = async (samples: number) => ({
    name: 'Ana.mp3',
    mimeType: 'audio/mpeg',
    bytes: await encodeMp3(new Int16Array(samples), 16_000),
  })

  model.routes['audio/transcriptions'] = () => Response.json({ text: ' Dog.' })
  await ana.sends(await recording(2000))
  expect(ana.sees()).toMatch(/I heard: “Dog\.”\n\n✅ der Hund — dog.*die Katze/s)
  expect(model.requests[0]?.body).toMatch(/filename="answer.mp3".*name="language"\s+en/s)

  delete model.routes['audio/transcriptions']
  await ana.sends(await recording(8000))
  expect(ana.sees()).toMatch(/can’t do that.*die Katze/s)
  await ana.says('/assistant')
  expect(ana.sees()).not.toContain('voice message')
  await ana.says('cat')
  expect(ana.sees()).toContain('✅ die Katze')
})

test('the model reads words aloud once each, within its own limit, and not for one who has turned it off', async () => {
  const { model, person } = await worldWithModel({ env: { SPEECH: 'auto', LIMIT_AI_SPOKEN_WORDS_PER_DAY: '2' } })
  const mp3 = Buffer.from(await encodeMp3(new Int16Array(2000), 16_000))
  model.routes['audio/speech'] = () => new Response(mp3)
  const [ana, ben] = [person('Ana'), person('Ben')]
  await ana.hasDeck(['der Hund - dog', 'die Katze - cat', 'der Vogel - bird'], GERMAN)
  await ana.says('/learn')
  await ana.taps('Start', ana.messages()[0])
  const [sound] = ana.messages().flatMap(({ attachments }) => attachments)
  expect(mp3.equals(sound?.bytes ?? Buffer.of())).toBe(true)
  expect(ana.messages().filter(({ text }) => text.includes('Never your name'))).toHaveLength(1)

  await ben.hasDeck(['die Maus - mouse'], GERMAN)
  await ben.says('/assistant')
  await ben.taps('Turn AI off')
  await ben.says('/learn')
  await ben.taps('Start')
  expect(model.requests.map(({ body }) => JSON.parse(body).input)).toEqual(['der Hund', 'die Katze'])
})
