import type { Update } from 'grammy/types'
import type { AdapterDeps } from '../dialog/contract/adapter.ts'
import type { Responder } from '../dialog/contract/port.ts'
import { createClient, type Pause } from './api.ts'
import { type Bot, type Incoming, translate } from './incoming.ts'
import type { Uploads } from './media.ts'
import type { Poster } from './messages.ts'
import { acknowledgement, createResponder } from './responder.ts'
import { type FailureCount, failureCount } from './set-aside.ts'
import type { TelegramSettings } from './settings.ts'

const WAIT_LIMITS = {
  /** A callback is answered after this long at the latest, so that slow work does not leave a button spinning. */
  acknowledgeAfterMs: 5000,
  /** How long the replies to one update may spend waiting out 429s, and how many of them. */
  floodWaitMs: 5000,
  floodWaits: 3,
  /** A person with more queued updates than this is flooding, and their replies do not wait out a 429. */
  backlog: 5,
}

/**
 * Passes updates to the dialog, different people's concurrently. One person's are stored in order and answered in
 * order, but storing never waits for a reply: an update that is not stored holds up the confirming of everyone's.
 */
export interface Inbox {
  /**
   * Resolves to true once the update's effect is stored or it is set aside, and so may be confirmed. After a failure,
   * it is retried while `shouldRetry` says so.
   */
  accept(update: Update, shouldRetry?: ShouldRetry): Promise<boolean>
  /** How many updates from the same person are queued, or being handled or answered. */
  backlogOf(update: Update): number
  /** Waits for the updates being handled, and for their replies. */
  drain(): Promise<void>
}

type ShouldRetry = (failures: number) => Promise<boolean>

export interface InboxParts extends AdapterDeps {
  readonly settings: TelegramSettings
  readonly bot: Bot
  readonly uploads: Uploads
  readonly pause: Pause
}

interface Queued {
  readonly stored: Promise<boolean>
  readonly answered: Promise<unknown>
}

/** An update's place in its sender's queue. */
interface Turn {
  readonly earlierAnswered: Promise<unknown> | undefined
  readonly shouldRetry: ShouldRetry
  isFlooding(): boolean
  settle(mayConfirm: boolean): void
}

export function createInbox(parts: InboxParts): Inbox {
  const queues = new Map<number | undefined, Queued[]>()
  const failures = failureCount(parts)
  return {
    accept(update, shouldRetry = async () => false) {
      const key = senderOf(update)
      const queue = queues.get(key) ?? []
      const earlier = queue.at(-1)
      let settle: Turn['settle'] = () => {}
      const stored = new Promise<boolean>((resolve) => {
        settle = resolve
      })
      const isFlooding = (): boolean => queue.length > WAIT_LIMITS.backlog
      const turn = { earlierAnswered: earlier?.answered, shouldRetry, isFlooding, settle }
      const answered = Promise.resolve(earlier?.stored ?? true)
        // An update that was given up on will come again, and those behind it must not overtake it.
        .then((isClear) => (isClear ? deliver(parts, failures, update, turn) : undefined))
        .finally(async () => {
          settle(false)
          await earlier?.answered
          queue.shift()
          if (queue.length === 0) queues.delete(key)
        })
      queue.push({ stored, answered })
      queues.set(key, queue)
      return stored
    },
    backlogOf: (update) => queues.get(senderOf(update))?.length ?? 0,
    async drain() {
      await Promise.all([...queues.values()].flat().map(({ answered }) => answered))
    },
  }
}

function senderOf({ message, callback_query, my_chat_member, chat_member }: Update): number | undefined {
  return message?.sender_chat?.id ?? (message ?? callback_query ?? my_chat_member ?? chat_member)?.from?.id
}

async function deliver(parts: InboxParts, failures: FailureCount, update: Update, turn: Turn): Promise<void> {
  const { settings, bot, dialog, uploads, log, pause } = parts
  const incoming = read(parts, update)
  const locale = (update.callback_query ?? update.message)?.from?.language_code
  const api = createClient(settings, rateLimitWaiter(pause, turn.isFlooding))
  const poster = { api, uploads, log, isReply: true, words: (key) => dialog.phrase(key, locale) } satisfies Poster
  const ack = acknowledgement(poster, update.callback_query)
  const slow = setTimeout(ack.give, WAIT_LIMITS.acknowledgeAfterMs)
  const responder =
    incoming?.kind === 'event'
      ? inTurn(createResponder(poster, { ...incoming, update, ack, botUsername: bot.username }), turn)
      : undefined
  try {
    for (let tries = 1; ; tries++) {
      try {
        if (incoming?.kind === 'change') await dialog.observe(incoming.change)
        if (incoming?.kind === 'event' && responder) await dialog.handle(incoming.event, responder)
        failures.forget(update.update_id)
        return turn.settle(true)
      } catch (err) {
        if (await failures.setsAside(update.update_id, err)) break
        ack.give(dialog.phrase('unavailable', locale))
        if (!(await turn.shouldRetry(tries))) return turn.settle(false)
      }
    }
    turn.settle(true)
    await responder?.toast(dialog.phrase('set-aside', locale)).catch((err: unknown) => {
      log.warn({ err }, 'The sender of a Telegram update that was set aside could not be told')
    })
  } finally {
    clearTimeout(slow)
    await ack.finish()
  }
}

function read({ bot, log }: InboxParts, update: Update): Incoming | undefined {
  try {
    return translate(update, bot)
  } catch (err) {
    log.error({ err, updateId: update.update_id }, 'Skipped a Telegram update that cannot be read')
    return undefined
  }
}

/** The dialog replies only after its commit, so its first reply shows that the update is stored. */
function inTurn(responder: Responder, { settle, earlierAnswered }: Turn): Responder {
  async function whenStored<T>(reply: () => Promise<T>): Promise<T> {
    settle(true)
    if (earlierAnswered) await earlierAnswered
    return reply()
  }
  return {
    ...responder,
    show: (screen, placement) => whenStored(() => responder.show(screen, placement)),
    toast: (text) => whenStored(() => responder.toast(text)),
  }
}

function rateLimitWaiter(pause: Pause, isFlooding: () => boolean): (ms: number) => Promise<boolean> {
  let [waits, waitedMs] = [0, 0]
  return async (ms) => {
    waits += 1
    waitedMs += ms
    if (waits > WAIT_LIMITS.floodWaits || waitedMs > WAIT_LIMITS.floodWaitMs || isFlooding()) return false
    await pause(ms)
    return true
  }
}
