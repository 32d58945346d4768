import { z } from 'zod'
import { SettingError } from '../../lib/errors.ts'

export interface DiscordSettings {
  readonly token: string
  /** Without the version and without a trailing slash. */
  readonly apiRoot: string
}

const schema = z.object({
  DISCORD_BOT_TOKEN: z
    .string()
    .transform((token) => token.replace(/^Bot\s+/i, ''))
    .refine(
      (token) => /^[!-~]+$/.test(token),
      'copy the token from the Bot page of the Developer Portal, with no spaces',
    ),
  DISCORD_API_ROOT: z
    .url({ protocol: /^https?$/, error: 'give an http or https address, such as https://discord.com/api' })
    .transform((root) => root.replace(/\/+$/, ''))
    .refine((root) => !/\/v\d+$/.test(root), 'leave the version (/v10) off the end')
    .default('https://discord.com/api'),
})

/** Undefined when Discord is not configured. */
export function discordSettings(env: Readonly<Record<string, string | undefined>>): DiscordSettings | undefined {
  const read = (name: string) => env[name]?.trim() || undefined
  if (!read('DISCORD_BOT_TOKEN')) return undefined
  const parsed = schema.safeParse(Object.fromEntries(Object.keys(schema.shape).map((name) => [name, read(name)])))
  if (parsed.success) return { token: parsed.data.DISCORD_BOT_TOKEN, apiRoot: parsed.data.DISCORD_API_ROOT }
  const [issue] = parsed.error.issues
  throw new SettingError(String(issue?.path[0]), issue?.message ?? 'is not valid')
}
