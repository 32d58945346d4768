import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished } from 'vitest'
import { type Learner, startWorld, type World, type WorldOptions } from '../world.ts'

/** An object is the JSON that the model writes, a string its raw text, and a function a whole response. */
export type Turn = object | string | (() => Response | Promise<Response>)

export const TOKENS_PER_CALL = 100

export function completion(message: object, finish_reason = 'stop') {
  const choices = [{ index: 0, finish_reason, message: { role: 'assistant', content: null, ...message } }]
  return Response.json({ object: 'chat.completion', choices, usage: { total_tokens: TOKENS_PER_CALL } })
}

/** One that is to be retried has no message: the SDK would cancel its body, which under msw never ends. */
export function failure(status: number, message?: string, retryAfterMs = 1) {
  const init = { status, headers: { 'retry-after-ms': String(retryAfterMs) } }
  return () => (message ? Response.json({ error: { message } }, init) : new Response(null, init))
}

export const hang = () => new Promise<Response>(() => {})

/** An answer that waits until the test lets it go. */
export function heldBack(answer: object) {
  let [arrive, release] = [() => {}, () => {}]
  const arrived = new Promise<void>((resolve) => {
    arrive = resolve
  })
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  async function turn() {
    arrive()
    await released
    return completion({ content: JSON.stringify(answer) })
  }
  return { turn, arrived, release }
}

export function card(pair: string, more: object = {}) {
  const [front, back = ''] = pair.split(' - ')
  return { front, back, transcription: '', example: '', article: '', plural: '', ...more }
}

/**
 * Plays a script. Like Ollama, it has only the chat route until it is given others. Asked to moderate in a chat, it finds
 * the word "vile" harmful, outside the script.
 */
function scriptedModel() {
  const script: Turn[] = []
  const requests: { path: string; headers: Record<string, string>; body: string }[] = []
  const routes: Record<string, (body: string) => Response> = {}
  const unscripted: string[] = []
  onTestFinished(() => expect({ unscripted, unused: script }).toEqual({ unscripted: [], unused: [] }))

  async function answer(request: Request): Promise<Response> {
    const path = new URL(request.url).pathname.replace('/v1/', '')
    const body = await request.text()
    const isVerdict = path === 'chat/completions' && body.includes('isHarmful')
    requests.push({ path: isVerdict ? 'verdict' : path, headers: Object.fromEntries(request.headers), body })
    if (isVerdict) return completion({ content: JSON.stringify({ isHarmful: body.includes('vile') }) })
    if (path !== 'chat/completions') return routes[path]?.(body) ?? new Response('404 page not found', { status: 404 })
    const turn = script.shift()
    if (turn === undefined) unscripted.push(body)
    if (typeof turn === 'function') return turn()
    return completion({ content: typeof turn === 'string' ? turn : JSON.stringify(turn) })
  }

  const chats = () => requests.filter(({ path }) => path === 'chat/completions').map(({ body }) => JSON.parse(body))
  return {
    answer,
    requests,
    routes,
    chats,
    says: (...turns: Turn[]) => script.push(...turns),
    /** What the last request gave the model to work on. */
    lastData: () => JSON.parse(chats().at(-1).messages[1].content),
  }
}

/** Start it before the product, since msw does not see a client that was made earlier. */
export function modelUnderMsw(baseUrl = 'http://model.test/v1') {
  const model = scriptedModel()
  const strays: string[] = []
  const server = setupServer(http.post(`${baseUrl}/*`, ({ request }) => model.answer(request)))
  server.listen({
    onUnhandledRequest({ url }, print) {
      const { hostname, protocol } = new URL(url)
      if (hostname === '127.0.0.1' || protocol === 'data:') return
      strays.push(url)
      print.error()
    },
  })
  onTestFinished(() => {
    server.close()
    expect(strays).toEqual([])
  })
  return { ...model, env: { OPENAI_BASE_URL: baseUrl } }
}

export async function modelOnLoopback() {
  const model = scriptedModel()
  const server = serve({ fetch: model.answer, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false })
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return { ...model, env: { OPENAI_BASE_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1` } }
}

/** Whatever the story, it fails if a request holds anyone's name or id. */
export async function worldWithModel({ env, ...options }: WorldOptions = {}) {
  const model = modelUnderMsw()
  const world = await startWorld({ ...options, env: { ...model.env, LIMIT_AI_HINT_SECONDS: '60', ...env } })
  const secrets: string[] = []
  onTestFinished(() => {
    for (const { body, headers } of model.requests) {
      const sent = JSON.stringify([
        body.replace(/base64,[^"]*/, ''),
        { ...headers, 'content-length': '', 'content-type': '' },
      ])
      for (const secret of secrets) expect(sent).not.toMatch(new RegExp(`\\b${secret}\\b`))
      expect(body).not.toMatch(/"(user|safety_identifier|metadata|\w+Id)\\?":/)
    }
  })

  function person(name: string) {
    const learner = world.person(name)
    secrets.push(name, learner.user.account.userId)
    return learner
  }

  /** The learners' own count, which a failed call must leave alone. */
  const charges = async () =>
    (await world.db.selectFrom('modelCharges').select('id').where('learnerId', 'is not', null).execute()).length

  return { model, world, person, charges }
}

export const GERMAN = { frontLanguage: 'de', backLanguage: 'en' }

/** Presses a button without waiting for the jobs that follow. */
export function presses(world: World, person: Learner, label: string) {
  const message = person.messages().findLast(({ buttons }) => buttons.some((button) => button.label === label))
  const payload = message?.buttons.find((button) => button.label === label)?.payload
  if (!message || !payload) throw new Error(`No button ${label}`)
  return world.handled(() => person.user.press(message, payload))
}
