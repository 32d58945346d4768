import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Update } from 'grammy/types'
import { demand, Refusal } from './refusal.ts'
import type { Call } from './request.ts'
import { typeProblem } from './spec.ts'
import type { State } from './state.ts'

const WEBHOOK_RETRY_MS = 25

interface Queued {
  readonly update: Update
  isHandedOver: boolean
  isBeingPosted: boolean
}

/** The queue of updates, and the two ways out of it. */
export function createUpdates(state: State) {
  const changes = new EventEmitter().setMaxListeners(0)
  const closing = new AbortController()
  let queue: Queued[] = []
  let nextId = 1000
  let webhook: { url: string; secret: string; lastError?: string } | undefined
  let localRoot: string | undefined
  let latestPoll: { offset: number; atMs: number } | undefined

  async function until(isSo: () => unknown) {
    while (!isSo() && !closing.signal.aborted) await once(changes, 'change')
  }

  function changed() {
    if (webhook && localRoot) for (const item of queue) if (!item.isBeingPosted) void post(item)
    changes.emit('change')
  }

  function confirm(isConfirmed: (item: Queued) => boolean) {
    queue = queue.filter((item) => !isConfirmed(item))
    changed()
  }

  /** The webhook's public address is never called: its path is taken to the server that the test named. */
  async function post(item: Queued) {
    Object.assign(item, { isBeingPosted: true, isHandedOver: true })
    while (webhook && !closing.signal.aborted) {
      const hook = webhook
      const response = await fetch(new URL(new URL(hook.url).pathname, localRoot), {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-telegram-bot-api-secret-token': hook.secret },
        body: JSON.stringify(item.update),
      }).catch(() => undefined)
      await response?.body?.cancel()
      if (response?.ok) return confirm((other) => other === item)
      hook.lastError = response ? `Wrong response from the webhook: ${response.status}` : 'Connection refused'
      await sleep(WEBHOOK_RETRY_MS)
    }
    item.isBeingPosted = false
  }

  async function enqueue(update: Update) {
    const problem = typeProblem('Update', update)
    if (problem) throw new Error(`The emulator made a bad update: ${problem}`)
    const item = { update: structuredClone(update), isHandedOver: false, isBeingPosted: false }
    queue.push(item)
    changed()
    await until(() => item.isHandedOver)
  }

  async function getUpdates({ params }: Call, hungUp: AbortSignal) {
    const { offset = 0, limit = 100, timeout = 0 } = params
    demand(params.allowed_updates, 'allowed_updates is left to an earlier call')
    if (webhook) throw new Refusal(409, "Conflict: can't use getUpdates method while webhook is active")
    const poll = { offset, atMs: state.clock.now().getTime() }
    const isHasty = latestPoll?.offset === offset && poll.atMs - latestPoll.atMs < 500
    latestPoll = poll
    confirm(({ update }) => update.update_id < offset)

    let isOver = timeout === 0
    const end = () => {
      isOver = true
      changed()
    }
    const timer = setTimeout(end, timeout * 1000)
    hungUp.addEventListener('abort', end)
    await until(() => isOver || queue.length > 0 || latestPoll !== poll)
    clearTimeout(timer)
    if (latestPoll !== poll) throw new Refusal(409, 'Conflict: terminated by other getUpdates request')
    const batch = hungUp.aborted ? [] : queue.slice(0, isHasty ? 1 : limit)
    for (const item of batch) item.isHandedOver = true
    changed()
    return batch.map(({ update }) => update)
  }

  return {
    methods: {
      getUpdates,
      setWebhook({ params: { url = '', secret_token = '', allowed_updates } }: Call) {
        demand(url.startsWith('https://'), 'bad webhook: An HTTPS URL must be provided for webhook')
        demand(/^[\w-]{1,256}$/.test(secret_token), 'secret token is missing or contains unallowed characters')
        demand(allowed_updates, 'allowed_updates is left to an earlier call')
        webhook = { url, secret: secret_token }
        changed()
        return true
      },
      deleteWebhook() {
        webhook = undefined
        return true
      },
      getWebhookInfo: () => ({
        url: webhook?.url ?? '',
        has_custom_certificate: false,
        pending_update_count: queue.length,
        last_error_message: webhook?.lastError,
      }),
    },
    number: (content: Omit<Update, 'update_id'>): Update => ({ update_id: nextId++, ...content }),
    /** Resolves once the bot has been handed the update. */
    enqueue,
    unconfirmed: () => queue.map(({ update }) => update.update_id),
    unconfirmedCallbacks: () => queue.map(({ update }) => update.callback_query?.id),
    allConfirmed: () => until(() => queue.length === 0),
    /** As after a week with no updates. */
    renumberFrom(id: number) {
      nextId = id
    },
    connect(httpRoot: string) {
      localRoot = httpRoot
      changed()
    },
    close() {
      closing.abort()
      changes.emit('change')
    },
  }
}
