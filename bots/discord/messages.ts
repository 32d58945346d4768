import { type APIMessage, Routes } from 'discord.js'
import { z } from 'zod'
import type { Api } from './api.ts'
import type { Page } from './render.ts'

const postedSchema = z.object({
  id: z.string(),
  channelId: z.string(),
  isPersonal: z.boolean(),
  /** An interaction's token is the only way to edit an ephemeral message. */
  webhook: z.object({ applicationId: z.string(), token: z.string(), expiresAtMs: z.number() }).optional(),
  /** A public reply's own id, by which it can be edited through its channel once the token has expired. */
  publicId: z.string().optional(),
})

/** A message of the bot's, and the way to edit it. */
export type Posted = z.infer<typeof postedSchema>

export interface Edit {
  readonly body: Partial<Page['body']>
  readonly files?: Page['files']
}

export const REMOVE_BUTTONS: Edit = { body: { components: [] } }

export function nameOf(message: Posted): string {
  return JSON.stringify(message)
}

/** Undefined for a name that this adapter did not give. */
export function postedFrom(name: string): Posted | undefined {
  try {
    return postedSchema.parse(JSON.parse(name))
  } catch {
    return undefined
  }
}

export function editMessage(api: Api, { id, channelId, webhook }: Posted, change: Edit): Promise<unknown> {
  if (!webhook) return api.patch(Routes.channelMessage(channelId, id), change)
  return api.patch(webhookMessageRoute(webhook, id), { ...change, auth: false })
}

/** `Routes.webhookMessage` would turn `@original` into `%40original`, which Discord does not document. */
export function webhookMessageRoute(webhook: NonNullable<Posted['webhook']>, id: string): `/${string}` {
  return `${Routes.webhook(webhook.applicationId, webhook.token)}/messages/${id}`
}

/** With the same `key`, a page that arrived a moment ago is not posted again. */
export function postPage(
  api: Api,
  channelId: string,
  { body, files }: Page,
  key: string,
  index = 0,
): Promise<APIMessage> {
  const once = { ...body, nonce: `${key}.${index}`, enforce_nonce: true }
  return api.post(Routes.channelMessages(channelId), { body: once, files })
}
