import { pino } from 'pino'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { readSettings } from '../../app/settings.ts'
import { askModel } from '../../core/assistant/ask-model.ts'
import { complete, estimateTokens } from '../../core/assistant/complete.ts'
import { scenePrompt } from '../../core/assistant/prompts/cards.ts'
import { pagePrompt } from '../../core/assistant/prompts/reading.ts'
import { isRefusal } from '../../core/refusal.ts'
import { checkModel } from '../../jobs/model/checkup.ts'
import { apiAddress } from '../../jobs/model/client.ts'
import { connectModel } from '../../jobs/model/connect.ts'
import { systemClock } from '../../lib/clock.ts'
import { card, failure, GERMAN, heldBack, modelOnLoopback, presses } from '../assistant/model-server.ts'
import { AZURE_REASONING, OLLAMA, simulatedModel, type Traits } from '../assistant/simulated-model.ts'
import { type Learner, startWorld } from '../world.ts'

const WORD = { name: 'word', task: 'Name one.', data: {}, schema: z.object({ word: z.string() }), maxTokens: 300 }
const UNMODERATED = { AI_MODERATION_MODEL: 'off' }
const never = () => new AbortController().signal

function modelAt(env: Record<string, string>) {
  return connectModel(readSettings(env).model, { clock: systemClock, log: pino({ enabled: false }), timeoutMs: 60_000 })
}

async function doctor(env: Record<string, string>) {
  const lines: string[] = []
  for await (const { ok, text, remedy = '' } of checkModel(readSettings(env).model, 60_000)) {
    lines.push(`${ok ? 'ok' : 'FAIL'} ${text} ${remedy}`)
  }
  return lines
}

test.each<[string, Traits, (string | number)[], object, number?]>([
  ['Ollama, with no model named', OLLAMA, [404, 'length', 'stop'], { model: 'qwen3:4b', reasoning_effort: 'none' }],
  ['a reasoning model on Azure', AZURE_REASONING, [400, 'length', 400, 'stop'], { reasoning_effort: 'minimal' }],
  [
    'a model that always thinks, in its text',
    { thinking: { default: 5000 }, shows: 'tags' },
    ['length', 400, 400, 400, 'length', 'stop'],
    { max_tokens: 8300 },
  ],
  [
    'a gateway with only JSON mode',
    { formats: ['json_object'] },
    [400, 'stop'],
    { response_format: { type: 'json_object' } },
  ],
  [
    'a model whose thinking shows only in the total',
    { thinking: { default: 298, none: 0 }, shows: 'total' },
    ['length', 'stop'],
    { reasoning_effort: 'none' },
  ],
  ['a gateway with no JSON mode', { formats: [] }, [400, 400, 'stop'], {}],
  ['a low limit on answers', { highestCap: 4096 }, [400, 'stop'], { max_tokens: 4096 }, 6800],
])('%s answers the first request, and the next in one call', async (_name, traits, outcomes, body, maxTokens = 300) => {
  const { env, calls } = await simulatedModel(traits, () => ({ word: 'Hund' }))
  const model = modelAt({ ...env, ...UNMODERATED })
  const first = await complete(model, { ...WORD, maxTokens }, never())
  expect(first).toEqual({ result: { word: 'Hund' }, tokens: calls.reduce((sum, { tokens }) => sum + tokens, 0) })
  expect(calls.splice(0).map(({ outcome }) => outcome)).toEqual(outcomes)
  await complete(model, { ...WORD, maxTokens }, never())
  expect(calls).toMatchObject([{ outcome: 'stop', body }])
})

test('an address works as people copy it', async () => {
  for (const [given, root] of [
    ['https://school.openai.azure.com/', 'https://school.openai.azure.com/openai/v1'],
    ['http://localhost:11434', 'http://localhost:11434/v1'],
    ['https://gateway.test/api/v1/chat/completions', 'https://gateway.test/api/v1'],
    ['http://localhost:4000', 'http://localhost:4000'],
  ]) {
    expect(apiAddress(given).root).toBe(root)
  }
  const { root, calls } = await simulatedModel({}, () => ({ word: 'Hund' }))
  const endpoint = `${root}/openai/deployments/small/chat/completions?api-version=2024-10-21`
  await complete(modelAt({ OPENAI_BASE_URL: endpoint, OPENAI_API_KEY: 'secret', ...UNMODERATED }), WORD, never())
  expect([calls[0].url.href, calls[0].headers.get('api-key')]).toEqual([endpoint, 'secret'])
})

test('a photo is sent at low detail and a page at high, and estimates come near what each costs', async () => {
  const seen = () => ({ shows: 'scene', cards: [], topics: [] })
  const { env, calls } = await simulatedModel({ pictureTokens: { low: 2833, high: 25_501 } }, seen)
  const prompts = [scenePrompt(new Uint8Array(9), { front: 'de', back: 'en' }, []), pagePrompt(new Uint8Array(9))]
  const [known, renamed] = [modelAt({ ...env, ...UNMODERATED }), modelAt({ ...env, ...UNMODERATED, AI_MODEL: 'ours' })]
  for (const prompt of prompts) {
    await complete(renamed, prompt, never())
    const cost = calls.at(-1).tokens
    const errorOf = (model) => (estimateTokens(model, prompt) - prompt.maxTokens) / cost - 1
    expect(Math.abs(errorOf(renamed)), 'learnt from one call').toBeLessThan(0.05)
    expect(Math.abs(errorOf(known)), 'known by the model’s name').toBeLessThan(0.5)
  }
  expect(calls.map(({ tokens }) => tokens > 20_000)).toEqual([false, true])
})

test('moderation is off only by choice: without its route or its model, the chat model judges', async () => {
  const { env, routes, says, requests } = await modelOnLoopback()
  for (const route of [undefined, failure(403, 'No access'), failure(400, 'Invalid model name')]) {
    routes.moderations = route
    says({ word: 'vile' })
    expect((await complete(modelAt(env), WORD, never())).result).toMatchObject({ refused: 'model-declined' })
  }
  requests.length = 0
  says({ word: 'vile' })
  expect((await complete(modelAt({ ...env, ...UNMODERATED }), WORD, never())).result).toEqual({ word: 'vile' })
  expect(requests).toHaveLength(1)
})

test('the doctor passes a sound server, and otherwise names the cause', async () => {
  const colour = () => ({ colour: 'red' })
  const ollama = await simulatedModel(OLLAMA, colour)
  const sound = await doctor(ollama.env)
  expect(sound.map((line) => line.slice(0, 2))).toEqual(Array(5).fill('ok'))
  expect(sound[4]).toContain('qwen3:4b does that instead')
  expect((await doctor({ ...ollama.env, AI_MODEL: 'qwen' }))[0]).toMatch(/^FAIL.*Set AI_MODEL.*It lists qwen3:4b\./)
  expect((await doctor({ ...ollama.env, AI_SPEECH_MODEL: 'kokoro' }))[3]).toMatch(/^FAIL.*no such API/)
  const endless = await simulatedModel({ thinking: { default: 99_000 }, shows: 'usage' }, colour)
  expect((await doctor({ ...endless.env, AI_VISION_MODEL: 'off' }))[0]).toMatch(/^FAIL.*cut off.*thinks less/)

  const { env, routes, says } = await modelOnLoopback()
  says(colour(), colour())
  const noModel = failure(404, 'The model `x` does not exist or you do not have access to it.')
  routes['audio/transcriptions'] = (body) => (body.includes('whisper-1') ? Response.json({ text: '' }) : noModel())
  routes['audio/speech'] = failure(403, 'Country, region, or territory not supported')
  routes.moderations = noModel
  expect((await doctor(env)).slice(2)).toEqual([
    expect.stringMatching(/^ok whisper-1 answers/),
    expect.stringMatching(/^FAIL.*Country.*may not use that model/),
    expect.stringMatching(/^FAIL.*Set AI_MODERATION_MODEL to a model that the server has/),
  ])
  says(failure(401, 'Incorrect API key'), failure(402, 'Insufficient credits'))
  expect(await doctor(env)).toEqual([expect.stringMatching(/^FAIL.*Check OPENAI_API_KEY/)])
  expect(await doctor(env)).toEqual([expect.stringMatching(/^FAIL.*Add credit/)])
})

test('a gateway that has only whisper-1 still transcribes, however it refuses the default', async () => {
  const { env, routes } = await modelOnLoopback()
  const clip = { bytes: new Uint8Array(8), extension: 'mp3' }
  for (const status of [400, 401, 403, 404]) {
    const refuse = failure(status, 'Not on this plan')
    const model = modelAt(env)
    routes['audio/transcriptions'] = (body) => (body.includes('whisper-1') ? Response.json({ text: 'Hund' }) : refuse())
    expect([await model.transcribe(clip, never()), model.nameFor('transcription')]).toEqual(['Hund', 'whisper-1'])
  }
  routes['audio/transcriptions'] = failure(400, 'The audio cannot be decoded')
  const model = modelAt(env)
  await model.transcribe(clip, never())
  expect(model.nameFor('transcription')).toBe('gpt-4o-mini-transcribe')
})

test.each([
  ['cuts the answer off', OLLAMA],
  ['refuses the request', { context: 4096, strict: true }],
])('a context of 4k that %s still gives a deck of 50', async (_how, traits) => {
  const example = 'Das ist ein recht langer Satz, der zeigt, wie man dieses Wort im Alltag benutzt. '.repeat(3)
  const write = ({ count, alreadyKnown: { length } }) => ({
    cards: Array.from({ length: count }, (_, at) => card(`Wort${length + at} - word ${length + at}`, { example })),
  })
  const { env, calls } = await simulatedModel(traits, write)
  const world = await startWorld({ on: ['web'], env: { ...env, ...UNMODERATED } })
  const ana = world.person('Ana')
  await ana.says('/generate A2: 50 animals in German')
  expect(
    ana
      .messages()
      .map(({ text }) => text)
      .join(),
  ).toContain('A new deck of 50 notes')
  calls.length = 0
  await world.person('Ben').says('/generate A2: 50 plants in German')
  expect(calls.filter(({ outcome }) => outcome === 'length')).toEqual([])
  expect(calls.filter(({ outcome }) => outcome === 'stop').length).toBeGreaterThan(1)
})

test('one learner has only a share of the day, failed calls included', async () => {
  const { env } = await simulatedModel({ pictureTokens: { low: 2833, high: 25_501 } }, () => ({ cards: [] }))
  const world = await startWorld({ on: ['web'], env: { ...env, ...UNMODERATED, LIMIT_AI_TOKENS_PER_DAY: '500000' } })
  let page = 0
  async function scans(person: Learner, accepts = () => true) {
    const caller = { core: world.service().core, learnerId: await person.id(), requestId: crypto.randomUUID() }
    const answer = await askModel(caller, { ...pagePrompt(Uint8Array.of(page++)), accepts })
    return isRefusal(answer) ? answer.refused : 'read'
  }
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const outcomes = [
    await scans(ana),
    await scans(ana, () => false),
    await scans(ana),
    await scans(ana),
    await scans(ben),
  ]
  expect(outcomes).toEqual(['read', 'model-garbled', 'read', 'assistant-share', 'read'])
  await world.passes({ days: 1 })
  expect(await scans(ana)).toBe('read')
})

test('“Thinking…” always gives way: to the tip, to a reason, or to where the learner went back to', async () => {
  const model = await modelOnLoopback()
  const world = await startWorld({ env: { ...model.env, ...UNMODERATED } })
  const ana = world.person('Ana')
  await ana.hasDeck(['der Hund - dog', 'die Katze - cat', 'der Vogel - bird'], { ...GERMAN, style: 'typed' })
  await ana.says('/review')
  await ana.says('hand')
  const texts = () => ana.messages().map(({ text }) => text)

  async function asksThen(tip: string, act: () => Promise<void>, answer?: object) {
    await ana.says('/review')
    if (!ana.canTap('Tips on the last card')) await ana.says('wrong')
    await ana.taps('Tips on the last card')
    const late = answer && heldBack(answer)
    if (late) model.says(late.turn)
    await presses(world, ana, tip)
    expect(texts().join()).toContain('Thinking…')
    const settled = late && world.untilIdle()
    await late?.arrived
    await act()
    late?.release()
    await (settled ?? world.passes({ hours: 1 }))
    expect(texts().join()).not.toContain('Thinking…')
  }

  await asksThen('A mnemonic', () => world.handled(() => ana.user.command('settings', '')), { mnemonic: 'A hound.' })
  expect(texts().slice(-3).join()).toContain('A hound.')
  expect(texts().at(-1)).toContain('Settings')
  await asksThen('An example', () => presses(world, ana, ana.latest().buttons[0].label), { example: 'Er bellt.' })
  expect(texts().join()).not.toContain('Er bellt.')
  await asksThen('My mistake', () => world.handled(() => ana.user.say('cat')))
  expect(texts().join()).toContain('That card is no longer open.')
})
