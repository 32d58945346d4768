import { MINUTE_MS } from '../../../lib/clock.ts'
import { checkCommands } from './checks.ts'
import { botPermissions, dmChannelJson, guildChannelJson, guildJson, memberJson } from './guilds.ts'
import { type Callback, followUp, respond, webhookMessage, webhookOf } from './interactions.ts'
import { blankMessage, messageJson, write } from './messages.ts'
import { BOT, type Command, type MessageBody, Refusal, type State, type Upload } from './state.ts'

const NONCE_LIFE_MS = 3 * MINUTE_MS

/** Closes the connection with no answer. */
export const HANG_UP = Symbol('hang up')

interface Call {
  /** The path's parameters, in order. */
  ids: [string, string, string]
  body: unknown
  files: Upload[]
  query: URLSearchParams
}

function found<T>(value: T | undefined, code: number, what: string): T {
  if (value === undefined) throw new Refusal(404, code, `Unknown ${what}`)
  return value
}

/** Keyed by method and by the path as the spec writes it. A route answers with JSON, a `Response` or nothing (204). */
export function routes(state: State): Record<string, (call: Call) => unknown> {
  const person = (id: string) => state.people.find((each) => each.id === id)
  const guild = (id: string) => state.guilds.find((each) => each.id === id)
  const channel = (id: string) => {
    const reader = state.people.find((each) => each.dmId === id)
    const server = state.guilds.find((each) => each.channelId === id)
    if (state.formerGuilds.some((each) => each.channelId === id)) throw new Refusal(403, 50001, 'Missing Access')
    return {
      reader,
      json: found(reader ? dmChannelJson(reader) : server && guildChannelJson(server), 10003, 'Channel'),
    }
  }
  const channelMessage = ([channelId, id]: Call['ids']) => {
    const message = state.messages.find((each) => each.id === id && each.channelId === channelId && !each.viewer)
    return found(message, 10008, 'Message')
  }
  const viaWebhook = ([applicationId, token, id]: Call['ids']) =>
    webhookMessage(state, webhookOf(state, applicationId, token), id)

  function createMessage(channelId: string, body: MessageBody, files: Upload[]) {
    const { reader } = channel(channelId)
    if (reader) reader.sendAttempts++
    if (reader?.blocked) throw new Refusal(403, 50007, 'Cannot send messages to this user')
    if (!body.nonce || !body.enforce_nonce) state.violations.push('Sent a message with no enforced nonce')
    const fault = state.faults.shift()
    if (fault?.kind === 'unavailable') return new Response('upstream connect error', { status: 503 })
    if (fault?.kind === 'rate-limit') return rateLimited(fault.retryAfterSeconds)
    const earlier = body.enforce_nonce ? state.nonces.get(body.nonce ?? '') : undefined
    const isRepeat = earlier && state.nowMs() - earlier.atMs < NONCE_LIFE_MS
    const message = isRepeat ? earlier.message : write(state, blankMessage(state, channelId, 'bot'), body, files)
    if (body.nonce && !isRepeat) state.nonces.set(body.nonce, { message, atMs: state.nowMs() })
    return fault ? HANG_UP : messageJson(state, message)
  }

  return {
    'GET /gateway/bot': () => ({
      url: state.root.replace('http', 'ws'),
      shards: state.shards,
      session_start_limit: { total: 1000, remaining: 1000, reset_after: 3_600_000, max_concurrency: state.shards },
    }),
    'GET /users/@me': () => BOT,
    'GET /users/@me/guilds': () =>
      state.guilds.map(({ id, name }) => ({ id, name, permissions: botPermissions(state) })),
    'GET /applications/@me': () => state.application,
    'PUT /applications/{application_id}/commands': ({ ids, body }) => {
      if (ids[0] !== BOT.id) throw new Refusal(403, 50001, 'Missing Access', true)
      checkCommands(body as Command[])
      state.commands = body as Command[]
      return state.commands
    },
    'POST /users/@me/channels': ({ body }) =>
      dmChannelJson(found(person((body as { recipient_id: string }).recipient_id), 10013, 'User')),
    'GET /guilds/{guild_id}': ({ ids }) => guildJson(found(guild(ids[0]), 10004, 'Guild')),
    'GET /guilds/{guild_id}/members/{user_id}': ({ ids }) =>
      memberJson(found(guild(ids[0]), 10004, 'Guild'), found(person(ids[1]), 10007, 'Member')),
    'GET /channels/{channel_id}': ({ ids }) => channel(ids[0]).json,
    'POST /channels/{channel_id}/messages': ({ ids, body, files }) => createMessage(ids[0], body as MessageBody, files),
    'GET /channels/{channel_id}/messages/{message_id}': ({ ids }) => messageJson(state, channelMessage(ids)),
    'PATCH /channels/{channel_id}/messages/{message_id}': ({ ids, body, files }) => {
      const message = channelMessage(ids)
      if (message.author !== 'bot')
        throw new Refusal(403, 50005, 'Cannot edit a message authored by another user', true)
      return messageJson(state, write(state, message, body as MessageBody, files))
    },
    'POST /interactions/{interaction_id}/{interaction_token}/callback': ({ ids, body, files, query }) => {
      respond(state, ids[0], ids[1], body as Callback, files)
      const message = state.interactions.get(ids[1])?.original
      const resource = { type: (body as Callback).type, message: message && messageJson(state, message) }
      return query.get('with_response') === 'true' ? { interaction: { id: ids[0] }, resource } : undefined
    },
    'POST /webhooks/{webhook_id}/{webhook_token}': ({ ids, body, files }) =>
      messageJson(state, followUp(state, webhookOf(state, ids[0], ids[1]), body as MessageBody, files)),
    'PATCH /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}': ({ ids, body, files }) =>
      messageJson(state, write(state, viaWebhook(ids), body as MessageBody, files)),
    'DELETE /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}': ({ ids }) => {
      state.messages.splice(state.messages.indexOf(viaWebhook(ids)), 1)
    },
  }
}

function rateLimited(seconds: number): Response {
  return Response.json(
    { message: 'You are being rate limited.', retry_after: seconds, global: false },
    { status: 429, headers: { 'Retry-After': String(Math.ceil(seconds)), 'X-RateLimit-Scope': 'user' } },
  )
}
