import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Clock, systemClock } from '../../../lib/clock.ts'
import { checkCommands, floodControl } from './limits.ts'
import { messagingMethods } from './messaging.ts'
import { badRequest, demand, Refusal, Violation } from './refusal.ts'
import { type Call, readCall } from './request.ts'
import { callProblem } from './spec.ts'
import { BOT, createState, type State } from './state.ts'
import { createUpdates } from './updates.ts'

export const TOKEN = `${BOT.id}:emulator-token`
const MAX_DOWNLOAD_BYTES = 20 * 2 ** 20

export interface EmulatorOptions {
  clock?: Clock
  /** Whether new messages are held to Telegram's rates, by `clock`. */
  rateLimits?: boolean
}

/** A refusal, a connection dropped after the work is done, or a wait before it is begun. */
export type Fault = Refusal | 'lost-answer' | Promise<unknown>

export type Emulator = Awaited<ReturnType<typeof startEmulator>>

/** The Bot API on a loopback port. */
export async function startEmulator({ clock = systemClock, rateLimits = false }: EmulatorOptions = {}) {
  const state = createState(clock)
  const updates = createUpdates(state)
  const calls: Call[] = []
  let delayMs = 0
  const faults: { methods: RegExp; fault: Fault; times: number; chatId?: number }[] = []
  const methods: Record<string, (call: Call, hungUp: AbortSignal) => unknown> = {
    ...messagingMethods(state, rateLimits ? floodControl(clock) : () => {}),
    ...updates.methods,
    ...otherMethods(state),
  }

  async function perform(call: Call, response: ServerResponse) {
    calls.push(call)
    const problem = callProblem(call.method, call.params)
    demand(!problem, `${problem}`)
    const method = methods[call.method]
    demand(method, 'the emulator has no such method')
    const room = state.rooms.get(Number(call.params.chat_id))
    if (room && call.method.startsWith('send')) room.sendAttempts += 1

    const planned = faults.find(
      (plan) => plan.times > 0 && plan.methods.test(call.method) && (plan.chatId ?? room?.chat.id) === room?.chat.id,
    )
    if (planned) planned.times -= 1
    const hungUp = new AbortController()
    response.once('close', () => response.writableEnded || hungUp.abort())
    if (planned?.fault instanceof Refusal) throw planned.fault
    await planned?.fault
    if (delayMs) await sleep(delayMs)
    const result = await method(call, hungUp.signal)
    if (delayMs) await sleep(delayMs)
    if (planned?.fault === 'lost-answer') response.destroy()
    return result
  }

  async function serve(request: IncomingMessage, response: ServerResponse) {
    const [, isFile, token, name = ''] = request.url?.match(/^(\/file)?\/bot([^/]*)\/(.*)$/) ?? []
    const reply = (status: number, body: object) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
    try {
      if (token !== TOKEN) throw new Refusal(401, 'Unauthorized')
      if (!isFile) return reply(200, { ok: true, result: await perform(await readCall(name, request), response) })
      const file = state.files.get(name.replace('documents/', ''))
      if (!file) throw new Refusal(404, 'Not Found')
      return response.end(file.bytes)
    } catch (error) {
      if (request.readableAborted) return response.destroy()
      const refusal = error instanceof Refusal ? error : new Violation(`${error}`)
      if (refusal instanceof Violation) state.violations.push(`${name}: ${refusal.message}`)
      const { status, message, parameters } = refusal
      return reply(status, { ok: false, error_code: status, description: message, parameters })
    }
  }

  // An idle connection that the server closed just as a call set out would look like a lost answer.
  const server = createServer({ keepAliveTimeout: 0 }, serve).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    root: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    state,
    updates,
    calls,
    fail(methods: RegExp, fault: Fault, times = 1, chatId?: number) {
      faults.push({ methods, fault, times, chatId })
    },
    /** Drops the failures that no call has met yet. */
    stopFailing() {
      faults.length = 0
    },
    /** Each call takes this long to arrive, and its answer as long again. */
    delayCalls(oneWayMs: number) {
      delayMs = oneWayMs
    },
    async close() {
      const unconfirmed = updates.unconfirmedCallbacks()
      const unanswered = [...state.callbacks.keys()].filter((id) => !unconfirmed.includes(id))
      if (unanswered.length > 0) state.violations.push('a callback was never answered')
      state.callbacks.clear()
      updates.close()
      const closed = new Promise((resolve) => server.close(resolve))
      server.closeAllConnections()
      await closed
    },
  }
}

function otherMethods(state: State) {
  return {
    getMe: () => ({ ...BOT, can_join_groups: true, can_read_all_group_messages: false }),

    setMyCommands({ params }: Call) {
      checkCommands(params)
      state.menus.set(params.language_code ?? '', params.commands ?? [])
      return true
    },

    answerCallbackQuery({ params: { callback_query_id = '', text = '', url } }: Call) {
      const callback = state.callbacks.get(callback_query_id)
      demand(callback, 'query is too old and response timeout expired or query ID is invalid')
      state.callbacks.delete(callback_query_id)
      const argument = new RegExp(`^https://t\\.me/${BOT.username}\\?start=([\\w-]{1,64})$`).exec(url ?? '')?.[1]
      callback.onAnswer(argument)
      demand(!url || argument, 'URL_INVALID')
      demand(text.length <= 200, 'MESSAGE_TOO_LONG')
      if (text) callback.toasts.push(text)
      return true
    },

    getFile({ params }: Call) {
      const file = state.files.get(params.file_id ?? '')
      if (!file) throw badRequest('invalid file_id')
      if (file.bytes.length > MAX_DOWNLOAD_BYTES) throw badRequest('file is too big')
      const { id, bytes } = file
      return { file_id: id, file_unique_id: `unique-${id}`, file_size: bytes.length, file_path: `documents/${id}` }
    },

    getChatAdministrators: ({ params }: Call) =>
      [...state.openRoom(params.chat_id).admins].map((id) => {
        const user = { id, is_bot: false, first_name: state.rooms.get(id)?.chat.first_name }
        return { status: 'creator', user, is_anonymous: false }
      }),

    getChatMember({ params: { chat_id, user_id = 0 } }: Call) {
      const { admins } = state.openRoom(chat_id)
      if (!state.rooms.has(user_id)) throw badRequest('user not found')
      const user = { id: user_id, is_bot: false, first_name: 'Member' }
      return admins.has(user_id) ? { status: 'creator', user, is_anonymous: false } : { status: 'member', user }
    },
  }
}
