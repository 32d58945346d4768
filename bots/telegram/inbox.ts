import type { Update } from 'grammy/types'
import type { Logger } from 'pino'
import type { Dialog } from '../dialog/contract/port.ts'
import { createClient, type Pause } from './api.ts'
import { type Bot, translate } from './incoming.ts'
import type { Uploads } from './media.ts'
import { acknowledgement, createResponder } from './responder.ts'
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

/** Passes updates to the dialog: each person's in order, and different people's concurrently. */
export interface Inbox {
  /** Resolves to whether the update was handled. After a failure, it is retried while `shouldRetry` says so. */
  accept(update: Update, shouldRetry?: ShouldRetry): Promise<boolean>
  /** How many updates from the same person are queued or being handled. */
  backlogOf(update: Update): number
  /** Waits for the updates being handled. */
  drain(): Promise<void>
}

type ShouldRetry = (failures: number) => Promise<boolean>

export interface InboxParts {
  readonly settings: TelegramSettings
  readonly bot: Bot
  readonly dialog: Dialog
  readonly uploads: Uploads
  readonly log: Logger
  readonly pause: Pause
}

export function createInbox(parts: InboxParts): Inbox {
  const queues = new Map<number | undefined, Promise<boolean>[]>()
  return {
    accept(update, shouldRetry = async () => false) {
      const key = senderOf(update)
      const queue = queues.get(key) ?? []
      const previous = queue.at(-1) ?? Promise.resolve(true)
      // An update that was given up on will come again, and those behind it must not overtake it.
      const handled = previous
        .then((isClear) => isClear && deliver(parts, update, shouldRetry, () => queue.length > WAIT_LIMITS.backlog))
        .finally(() => {
          queue.shift()
          if (queue.length === 0) queues.delete(key)
        })
      queue.push(handled)
      queues.set(key, queue)
      return handled
    },
    backlogOf: (update) => queues.get(senderOf(update))?.length ?? 0,
    async drain() {
      await Promise.all([...queues.values()].flat())
    },
  }
}

function senderOf({ message, callback_query, my_chat_member, chat_member }: Update): number | undefined {
  return message?.sender_chat?.id ?? (message ?? callback_query ?? my_chat_member ?? chat_member)?.from?.id
}

async function deliver(
  parts: InboxParts,
  update: Update,
  shouldRetry: ShouldRetry,
  isFlooding: () => boolean,
): Promise<boolean> {
  const { settings, bot, dialog, uploads, log, pause } = parts
  let incoming: ReturnType<typeof translate>
  try {
    incoming = translate(update, bot)
  } catch (err) {
    log.error({ err, updateId: update.update_id }, 'Skipped a Telegram update that cannot be read')
  }
  const poster = { api: createClient(settings, rateLimitWaiter(pause, isFlooding)), uploads, log }
  const ack = acknowledgement(poster, update.callback_query)
  const slow = setTimeout(ack.give, WAIT_LIMITS.acknowledgeAfterMs)
  try {
    for (let failures = 1; ; failures++) {
      try {
        if (incoming?.kind === 'change') await dialog.observe(incoming.change)
        if (incoming?.kind === 'event') {
          const updateContext = { ...incoming, update, ack, botUsername: bot.username }
          await dialog.handle(incoming.event, createResponder(poster, updateContext))
        }
        return true
      } catch (err) {
        log.error({ err, updateId: update.update_id }, 'A Telegram update could not be stored, and stays unconfirmed')
        ack.give(dialog.phrase('unavailable', update.callback_query?.from.language_code))
        if (!(await shouldRetry(failures))) return false
      }
    }
  } finally {
    clearTimeout(slow)
    await ack.finish()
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
