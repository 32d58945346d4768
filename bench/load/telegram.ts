import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

export interface BotMessage {
  readonly message_id: number
  readonly text: string
  readonly reply_markup?: { inline_keyboard: { text: string; callback_data?: string }[][] }
}

interface Params extends Partial<BotMessage> {
  readonly chat_id?: number
  readonly file_id?: string
  readonly offset?: number
  readonly limit?: number
  readonly timeout?: number
}

export type Telegram = Awaited<ReturnType<typeof startTelegram>>

const TOKEN = '1234567:bench-token'
/** Telegram returns a single update when one offset is polled twice within this time. */
const REPOLL_MS = 500

/**
 * The Bot API's long polling and messages on loopback. Unlike the tests' emulator it checks nothing and keeps no
 * history: that work would share the cores with whatever is being measured, and make a slow bot look close to a fast one.
 */
export async function startTelegram() {
  let queue: { id: number; json: string }[] = []
  let [nextId, lastPoll] = [1, { offset: -1, atMs: 0 }]
  let wake = (): void => {}
  let oneWayMs = 0
  const files = new Map<string, Uint8Array>()
  const listeners = new Map<number, (message: BotMessage) => void>()
  /** The arrival times of messages that answer no update, such as reminders. */
  const unsolicitedAtMs: number[] = []

  async function getUpdates({ offset = 0, limit = 100, timeout = 0 }: Params): Promise<string> {
    const isRepoll = offset === lastPoll.offset && performance.now() - lastPoll.atMs < REPOLL_MS
    lastPoll = { offset, atMs: performance.now() }
    queue = queue.filter(({ id }) => id >= offset)
    if (queue.length === 0 && timeout > 0) {
      await new Promise<void>((resolve) => {
        wake = resolve
        setTimeout(resolve, timeout * 1000).unref()
      })
    }
    return `[${queue.slice(0, isRepoll ? 1 : limit).map(({ json }) => json)}]`
  }

  function show({ chat_id = 0, message_id = nextId++, text = '', reply_markup }: Params): string {
    const message = { message_id, date: 1, chat: { id: chat_id, type: 'private' }, text, reply_markup }
    const listener = listeners.get(chat_id)
    if (listener) listener(message)
    else unsolicitedAtMs.push(performance.now())
    return JSON.stringify(message)
  }

  const methods: Record<string, (params: Params) => Promise<string> | string> = {
    getUpdates,
    sendMessage: show,
    editMessageText: show,
    getMe: () => '{"id":1234567,"is_bot":true,"first_name":"Bench","username":"bench_bot"}',
    getFile: ({ file_id }) => JSON.stringify({ file_id, file_unique_id: file_id, file_path: file_id }),
  }

  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    const path = request.url ?? ''
    const name = path.slice(path.lastIndexOf('/') + 1)
    if (path.startsWith('/file/')) return void response.end(files.get(name))
    readJson(request, async (params) => {
      if (oneWayMs > 0) await sleep(oneWayMs)
      const result = (await methods[name]?.(params)) ?? 'true'
      if (oneWayMs > 0) await sleep(oneWayMs)
      response.setHeader('content-type', 'application/json').end(`{"ok":true,"result":${result}}`)
    })
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')

  /** Resolves with the first message that the bot then shows this person and that `isWanted`. */
  function deliver(
    userId: number,
    update: (id: number) => object,
    isWanted = (_: BotMessage) => true,
  ): Promise<BotMessage> {
    const id = nextId++
    queue.push({ id, json: JSON.stringify({ update_id: id, ...update(id) }) })
    wake()
    return new Promise((resolve) => {
      listeners.set(userId, (message) => {
        if (!isWanted(message)) return
        listeners.delete(userId)
        resolve(message)
      })
    })
  }

  const from = (id: number) => ({ id, is_bot: false, first_name: `Learner ${id}` })
  const message = (userId: number, content: object) => (id: number) => ({
    message: { message_id: id, date: 1, from: from(userId), chat: { id: userId, type: 'private' }, ...content },
  })

  return {
    env: {
      TELEGRAM_BOT_TOKEN: TOKEN,
      TELEGRAM_API_ROOT: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    },
    unsolicitedAtMs,
    /** From now on each call takes this long to arrive, and its answer as long again. */
    delayCalls(ms: number): void {
      oneWayMs = ms
    },
    command: (userId: number, text: string) =>
      deliver(
        userId,
        message(userId, { text, entities: [{ type: 'bot_command', offset: 0, length: text.search(/ |$/) }] }),
      ),
    press: (userId: number, on: BotMessage, data: string, isWanted?: (message: BotMessage) => boolean) =>
      deliver(
        userId,
        (id) => ({ callback_query: { id: String(id), from: from(userId), chat_instance: '1', message: on, data } }),
        isWanted,
      ),
    upload(userId: number, name: string, bytes: Uint8Array, isWanted: (message: BotMessage) => boolean) {
      const id = `file-${files.size}`
      files.set(id, bytes)
      const document = { file_id: id, file_unique_id: id, file_name: name, file_size: bytes.length }
      return deliver(userId, message(userId, { document }), isWanted)
    },
    close(): void {
      server.close()
      server.closeAllConnections()
    },
  }
}

function readJson(request: IncomingMessage, then: (params: Params) => void): void {
  let body = ''
  request.setEncoding('utf8')
  request.on('data', (chunk) => (body += chunk)).on('end', () => then(body.startsWith('{') ? JSON.parse(body) : {}))
}

export function payloadOf(message: BotMessage, label: RegExp): string | undefined {
  return message.reply_markup?.inline_keyboard.flat().find(({ text }) => label.test(text))?.callback_data
}
