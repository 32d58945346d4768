import { pino } from 'pino'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { readSettings } from '../../app/settings.ts'
import { askModel } from '../../core/assistant/ask-model.ts'
import { forkDeck } from '../../core/catalog/take.ts'
import { checkAssistant } from '../../core/flows/assistant/access.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { unassignDeck } from '../../core/groups/assign.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { ban } from '../../core/groups/leaving.ts'
import { isRefusal } from '../../core/refusal.ts'
import type { DeckId } from '../../db/ids.ts'
import { checkModel } from '../../jobs/model/checkup.ts'
import { connectModel } from '../../jobs/model/connect.ts'
import { systemClock } from '../../lib/clock.ts'
import { shares } from '../community/catalog-scene.ts'
import { foundGroup, granted, privateGroup } from '../groups/scene.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import {
  completion,
  failure,
  hang,
  modelUnderMsw,
  presses,
  TOKENS_PER_CALL,
  type Turn,
  worldWithModel,
} from './model-server.ts'

const WORD = { word: 'Hund' }

async function asks(
  world: World,
  person: Learner,
  topic: string,
  more: { requestId?: string; timeoutMs?: number } = {},
) {
  const caller = { core: world.service().core, learnerId: await person.id(), requestId: crypto.randomUUID(), ...more }
  const prompt = { name: 'word', task: 'Name one.', data: { topic }, topic, schema: z.object({ word: z.string() }) }
  const answer = await askModel(caller, { ...prompt, maxTokens: 10_000 })
  return isRefusal(answer) ? answer.refused : answer.word
}

test('whatever the server does, a call ends in a valid answer or in a refusal that costs the learner nothing', async () => {
  const { model, world, person, charges } = await worldWithModel({ env: { AI_MODERATION_MODEL: 'off' } })
  const ana = person('Ana')
  const cutOff = () => completion({ content: '{"word": "Hu' }, 'length')
  const cases: [string, Turn[], string][] = [
    ['a passing 429', [failure(429), WORD], 'Hund'],
    ['cut-off JSON, repaired', [cutOff, WORD], 'Hund'],
    ['a code fence and a NUL', ['```json\n{"word": "Hund\\u0000"}\n```'], 'Hund'],
    ['a lasting 429', [failure(429), failure(429)], 'model-busy'],
    ['a 500', [failure(500), failure(500)], 'model-failed'],
    ['a wrong key', [failure(401)], 'model-failed'],
    ['a web page', [() => new Response('<html>')], 'model-failed'],
    ['the wrong shape twice', [{ word: 1 }, cutOff], 'model-garbled'],
    ['a refusal', [() => completion({ refusal: 'I cannot help with that.' })], 'model-declined'],
  ]
  for (const [name, turns, outcome] of cases) {
    model.says(...turns)
    expect(await asks(world, ana, name), name).toBe(outcome)
  }
  expect(model.chats()[3].messages.slice(2)).toMatchObject([{ content: '{"word": "Hu' }, { role: 'user' }])
  expect(model.chats()[0]).toMatchObject({ max_tokens: 10_000, response_format: { json_schema: { strict: true } } })

  model.says(hang)
  expect(await asks(world, ana, 'a hang', { timeoutMs: 1000 })).toBe('model-slow')
  expect(await charges()).toBe(3)
  const spent = await world.db.selectFrom('modelCharges').select('tokens').execute()
  expect(spent.reduce((sum, { tokens }) => sum + tokens, 0)).toBe(7 * TOKENS_PER_CALL)
  expect(world.logged.join()).not.toContain('Hund')
})

test('a long Retry-After does not outlast the deadline', async () => {
  const { env, says } = modelUnderMsw()
  const settings = readSettings(env).model
  const model =
    settings && connectModel(settings, { clock: systemClock, log: pino({ enabled: false }), timeoutMs: 600_000 })
  const deadline = new AbortController()
  says(() => {
    setTimeout(() => deadline.abort(), 50)
    return failure(429, undefined, 600_000)()
  })
  const answer = await model?.chat({ name: 'word', messages: [], jsonSchema: {}, maxTokens: 1 }, deadline.signal)
  expect(answer).toMatchObject({ refused: 'model-slow' })
})

test('limits hold under concurrent requests', async () => {
  // Each call reserves a little over 10,000 tokens, so the budget has room for four at once.
  const env = { LIMIT_AI_REQUESTS_PER_DAY: '3', LIMIT_AI_TOKENS_PER_DAY: '45000', LIMIT_AI_LEARNER_PERCENT: '100' }
  const { model, world, person, charges } = await worldWithModel({ env })

  /** The server answers nobody until every request has reached it or been refused. */
  async function atOnce(people: Learner[], admitted: number) {
    let [pending, open] = [people.length, () => {}]
    const gate = new Promise<void>((resolve) => {
      open = resolve
    })
    const placed = () => --pending === 0 && open()
    const turn = () => {
      placed()
      return gate.then(() => completion({ content: JSON.stringify(WORD) }))
    }
    model.says(...Array(admitted).fill(turn))
    return (await Promise.all(people.map((each) => asks(world, each, crypto.randomUUID()).finally(placed)))).sort()
  }

  const ana = person('Ana')
  expect(await atOnce(Array(6).fill(ana), 3)).toEqual([...Array(3).fill('Hund'), ...Array(3).fill('assistant-limit')])
  const others = ['Ben', 'Cleo', 'Dan', 'Eve', 'Finn', 'Gus'].map(person)
  expect(await atOnce(others, 4)).toEqual([...Array(4).fill('Hund'), ...Array(2).fill('assistant-budget')])
  expect(await charges()).toBe(7)
  await world.passes({ days: 1 })
  expect(await atOnce([ana], 1)).toEqual(['Hund'])
})

test('answers are cached for their learner alone, moderated, pruned and erased, and a repeat is charged once', async () => {
  const { model, world, person, charges } = await worldWithModel()
  const [ana, ben] = [person('Ana'), person('Ben')]
  const cached = () => world.db.selectFrom('modelAnswers').select('answer').execute()
  model.routes.moderations = (body) => Response.json({ results: [{ flagged: body.includes('vile') }] })

  model.says(WORD, { word: 'Katze' })
  expect([await asks(world, ana, 'pets'), await asks(world, ana, 'pets'), await asks(world, ben, 'pets')]).toEqual([
    'Hund',
    'Hund',
    'Katze',
  ])
  await ana.acts(eraseLearner)
  expect(await cached()).toEqual([{ answer: { word: 'Katze' } }])

  model.says({ word: 'vile' })
  expect([await asks(world, ben, 'vile things'), await asks(world, ben, 'toys')]).toEqual([
    'model-declined',
    'model-declined',
  ])

  // As if the process had died between the call and the storing of its answer.
  model.says(WORD, WORD)
  await asks(world, ben, 'farms', { requestId: 'one' })
  await world.db.deleteFrom('modelAnswers').execute()
  await asks(world, ben, 'farms', { requestId: 'one' })
  expect(await charges()).toBe(2)
  await world.db.updateTable('modelCharges').set({ isSettled: false }).execute()
  await world.passes({ minutes: 10 })
  expect([await charges(), (await cached()).length]).toEqual([0, 1])
  await world.passes({ days: 31 })
  expect(await cached()).toEqual([])
})

test('a learner or a group can turn it off, and then nothing is sent', async () => {
  const { model, world, person } = await worldWithModel({ on: ['web'] })
  const [ana, ben] = [person('Ana'), person('Ben')]
  await ana.says('/settings')
  await ana.taps('Assistant')
  await ana.taps('Turn AI off')
  await ana.says('/generate pets in German')
  expect(ana.sees()).toContain('You’ve turned the assistant off')

  const { room, group } = await foundGroup(world, ana, { members: [ben] })
  await ben.says('/review')
  await presses(world, ben, 'Hint')
  await world.handled(() => ben.user.command('generate', 'pets in German', room))
  await granted(ana.acts((actor) => changeRules(actor, group.id, { assistant: false })))
  await world.untilIdle()
  expect(
    ben
      .in(room)
      .messages()
      .map(({ text }) => text),
  ).toContainEqual(expect.stringContaining('has turned the assistant off'))
  await ben.says('/cancel')

  await ben.in(room).says('/generate pets in German')
  expect(ben.in(room).sees()).toContain('has turned the assistant off')
  await ben.says('/review')
  await ben.taps('Hint')
  expect(ben.sees()).toContain('💡 d__')
  await ben.taps('Show answer')
  await ben.taps('Tips')
  await ben.taps('A mnemonic')
  expect(ben.lastToast()).toContain('“Study club” has turned the assistant off')
  expect(model.requests).toEqual([])
})

test('a group’s “off” covers every deck that came through it, and binds only its members', async () => {
  const { person } = await worldWithModel()
  const [ana, ben] = [person('Ana'), person('Ben')]
  const { group, deckId } = await privateGroup(ana, { members: [ben], rules: { assistant: false } })
  const [shared, own] = [await ana.hasDeck(['eins - one']), await ben.hasDeck(['zwei - two'])]
  await shares(ana, shared.id, group.id)
  await granted(ana.acts((actor) => unassignDeck(actor, group.id, deckId)))
  const copy = await granted(ben.acts((actor) => forkDeck(actor, shared.id)))
  const isBarred = (id: DeckId) => ben.acts(async (actor) => isRefusal(await checkAssistant(actor, { deckIds: [id] })))
  for (const id of [deckId, shared.id, copy.id]) expect(await isBarred(id), `deck ${id}`).toBe(true)
  expect(await isBarred(own.id)).toBe(false)

  const benId = await ben.id()
  await granted(ana.acts((actor) => ban(actor, group.id, benId)))
  expect(await isBarred(shared.id)).toBe(false)
})

test('with no model its commands are hidden, and say what to set', async () => {
  const ana = (await startWorld()).person('Ana')
  await ana.says('/help')
  expect(ana.sees()).not.toMatch(/\/generate|\/assistant/)
  await ana.says('/generate A2: 30 verbs of motion')
  expect(ana.sees()).toContain('OPENAI_API_KEY or OPENAI_BASE_URL')
})

test('the doctor tries each ability', async () => {
  const model = modelUnderMsw()
  const settings = readSettings({
    ...model.env,
    OPENAI_API_KEY: 'sk-test',
    AI_MODEL: 'small',
    AI_SPEECH_MODEL: 'off',
  }).model
  model.says({ colour: 'red' }, failure(400, 'This model does not support image input'))
  model.routes['audio/transcriptions'] = failure(401, 'Incorrect API key')
  model.routes.moderations = () => Response.json({ results: [{ flagged: false }] })
  const findings = []
  for await (const { ok, text } of settings ? checkModel(settings, 60_000) : []) findings.push([ok, text])
  expect(findings).toEqual([
    [true, 'small answers, for hints, tips and generated cards.'],
    [true, 'The model server has no vision with small, so the assistant goes without words from photos.'],
    [false, 'gpt-4o-mini-transcribe failed at transcription: 401 Incorrect API key'],
    [true, 'AI_SPEECH_MODEL is off, so the assistant goes without the model’s voice.'],
    [true, 'omni-moderation-latest answers, for moderation.'],
  ])
  expect(model.requests[0]?.headers.authorization).toBe('Bearer sk-test')
})
