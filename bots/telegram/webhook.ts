import { createHash, timingSafeEqual } from 'node:crypto'
import type { Api } from 'grammy'
import type { Update } from 'grammy/types'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { z } from 'zod'
import { SettingError } from '../../lib/errors.ts'
import { isBadRequest } from './errors.ts'
import type { Inbox } from './inbox.ts'
import { UPDATE_KINDS } from './incoming.ts'
import { WEBHOOK_PATH, type Webhook } from './settings.ts'

const MAX_UPDATE_BYTES = 1_000_000

const envelope = z.looseObject({ update_id: z.int() })

/** Telegram sends an update again until it is answered with a 2xx. `inbox` gives nothing while the bot is stopped. */
export function webhookRoutes({ secret }: Webhook, inbox: () => Inbox | undefined): Hono {
  return new Hono().post(
    WEBHOOK_PATH,
    async (c, next) => (isSecret(c.req.header('X-Telegram-Bot-Api-Secret-Token'), secret) ? next() : c.body(null, 401)),
    bodyLimit({ maxSize: MAX_UPDATE_BYTES, onError: (c) => c.body(null, 413) }),
    async (c) => {
      const update = envelope.safeParse(await c.req.json().catch(() => undefined))
      if (!update.success) return c.text('Expected a Telegram update', 400)
      return c.body(null, (await inbox()?.accept(update.data as Update)) ? 200 : 503)
    },
  )
}

/** Digests are compared, so that not even the length shows in the time taken. */
function isSecret(given: string | undefined, secret: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given ?? ''), digest(secret))
}

/** It is left in place on stopping, so that other copies of the program go on receiving. */
export async function registerWebhook(api: Api, { url, secret }: Webhook): Promise<void> {
  try {
    await api.setWebhook(url, { secret_token: secret, allowed_updates: UPDATE_KINDS })
  } catch (error) {
    throw isBadRequest(error) ? new SettingError('PUBLIC_URL', error.message, { cause: error }) : error
  }
}
