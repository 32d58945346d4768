import { z } from 'zod'
import { SettingError } from '../../lib/errors.ts'

export const TELEGRAM_CLOUD = 'https://api.telegram.org'
export const WEBHOOK_PATH = '/telegram/webhook'

export interface TelegramSettings {
  readonly token: string
  readonly apiRoot: string
  /** Absent for long polling. */
  readonly webhook?: Webhook
}

export interface Webhook {
  readonly url: string
  readonly secret: string
}

const token = z.string().regex(/^\d+:[\w-]+$/, 'expected the token that @BotFather gave, such as 123456:ABC-def')
const secret = z.string().regex(/^[\w-]{16,256}$/, 'expected 16 to 256 of A-Z, a-z, 0-9, _ and -')
const root = z
  .url({ protocol: /^https?$/, error: 'expected an address that starts with https:// or http://' })
  .transform((url) => url.replace(/\/+$/, ''))

type Env = Readonly<Record<string, string | undefined>>

/** Undefined when Telegram is not configured. */
export function telegramSettings(env: Env): TelegramSettings | undefined {
  const botToken = read(env, 'TELEGRAM_BOT_TOKEN', token)
  if (!botToken) return undefined
  const apiRoot = read(env, 'TELEGRAM_API_ROOT', root) ?? TELEGRAM_CLOUD
  const webhookSecret = read(env, 'TELEGRAM_WEBHOOK_SECRET', secret)
  if (!webhookSecret) return { token: botToken, apiRoot }

  const publicUrl = read(env, 'PUBLIC_URL', root)
  if (!publicUrl) throw new SettingError('PUBLIC_URL', 'needed with TELEGRAM_WEBHOOK_SECRET, as the address to call')
  // Only a Bot API server of one's own will call a plain HTTP address.
  if (apiRoot === TELEGRAM_CLOUD && new URL(publicUrl).protocol !== 'https:') {
    throw new SettingError('PUBLIC_URL', 'Telegram calls a webhook only over https://')
  }
  return { token: botToken, apiRoot, webhook: { url: publicUrl + WEBHOOK_PATH, secret: webhookSecret } }
}

function read(env: Env, name: string, schema: z.ZodType<string>): string | undefined {
  const value = env[name]?.trim()
  if (!value) return undefined
  const parsed = schema.safeParse(value)
  if (!parsed.success) throw new SettingError(name, parsed.error.issues.map((issue) => issue.message).join('; '))
  return parsed.data
}
