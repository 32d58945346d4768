import type { types } from '@slack/bolt'
import { z } from 'zod'
import type { CommandInfo, Input } from '../dialog/contract/port.ts'
import { readCommand, readMessage } from './commands.ts'
import { remoteFile, sharedFile } from './files.ts'
import { submittedView } from './forms.ts'
import { asTyped } from './markup.ts'
import { forwardedFiles, messageAttachments, pastedText } from './pasted.ts'
import { isDirect, type Place } from './place.ts'
import type { Message } from './render.ts'

export type Incoming =
  | Interaction
  | { readonly kind: 'home-opened'; readonly team: string; readonly actor: SlackUser }
  | { readonly kind: 'added'; readonly team: string; readonly channel: string; readonly by?: SlackUser }
  | { readonly kind: 'member-left'; readonly team: string; readonly channel: string; readonly member: SlackUser }
  | { readonly kind: 'removed'; readonly team: string; readonly channel: string }
  | { readonly kind: 'uninstalled'; readonly team: string }

/** Something a person did that the dialog answers. */
export interface Interaction {
  readonly kind: 'message' | 'command' | 'press' | 'submit'
  /** The same on every delivery, which an envelope's id is not. */
  readonly id: string
  readonly team: string
  readonly actor: SlackUser
  readonly place: Place
  /** One, except that a message gives one for each of its files. */
  readonly inputs: readonly Input[]
  readonly triggerId?: string
  /** What the pressed message shows. Slack leaves it out for an ephemeral one. */
  readonly shown?: Message
}

export interface SlackUser {
  readonly id: string
  readonly username?: string
  /** In a channel shared between organisations, it may not be the team that installed the app. */
  readonly team?: string
}

const optional = z.string().optional().catch(undefined)
const user = z
  .object({ id: z.string(), username: optional, team_id: optional })
  .transform(({ team_id, ...rest }): SlackUser => ({ ...rest, team: team_id }))
const team = z.object({ id: z.string() })

const command = z.object({
  command: z.string(),
  text: optional,
  trigger_id: z.string(),
  team_id: z.string(),
  user_id: z.string(),
  user_name: optional,
  channel_id: z.string(),
  channel_name: optional,
  response_url: optional,
})

const press = z.object({
  type: z.literal('block_actions'),
  team,
  user,
  trigger_id: z.string(),
  response_url: optional,
  channel: z.object({ id: z.string(), name: optional }).nullish(),
  container: z.object({ channel_id: optional, message_ts: optional, is_ephemeral: z.boolean().optional() }).nullish(),
  message: z
    .object({ ts: optional, thread_ts: optional, text: optional, blocks: z.custom<types.AnyBlock[]>().optional() })
    .nullish(),
  actions: z.array(
    z.object({ action_ts: optional, value: optional, selected_option: z.object({ value: z.string() }).nullish() }),
  ),
})

const submit = z.object({ type: z.literal('view_submission'), team, user, trigger_id: optional, view: submittedView })

const message = z.object({
  type: z.enum(['message', 'app_mention']),
  /** Every other subtype is an edit, a deletion or a notice. */
  subtype: z.enum(['file_share', 'thread_broadcast']).nullish(),
  bot_id: z.null().optional(),
  user: z.string(),
  user_team: optional,
  channel: z.string(),
  thread_ts: optional,
  text: optional,
  blocks: z.unknown().optional(),
  files: z.array(sharedFile).optional(),
  attachments: messageAttachments,
})

const callback = z.object({
  type: z.literal('event_callback'),
  event_id: z.string(),
  team_id: z.string(),
  authorizations: z.array(z.object({ team_id: optional, user_id: optional })).optional(),
  event: z.discriminatedUnion('type', [
    message,
    z.object({ type: z.literal('app_home_opened'), tab: z.literal('home').optional(), user: z.string() }),
    z.object({ type: z.enum(['channel_left', 'group_left']), channel: z.string() }),
    z.object({
      type: z.enum(['member_joined_channel', 'member_left_channel']),
      channel: z.string(),
      user: z.string(),
      team: optional,
      inviter: optional,
    }),
    z.object({ type: z.literal('app_uninstalled') }),
    z.object({ type: z.literal('tokens_revoked'), tokens: z.object({ bot: z.array(z.string()).min(1) }) }),
  ]),
})

const anyPayload = z.union([callback, press, submit, command])

/** Undefined for whatever needs no more than an acknowledgement: a bot's own message, an edit, a link button. */
export function readIncoming(body: unknown, commands: () => CommandInfo[]): Incoming | undefined {
  const { data } = anyPayload.safeParse(body)
  if (!data) return undefined
  if ('command' in data) return fromCommand(data)
  if (data.type === 'block_actions') return fromPress(data)
  return data.type === 'view_submission' ? fromSubmit(data) : fromEvent(data, commands)
}

function fromCommand(body: z.infer<typeof command>): Interaction {
  return {
    kind: 'command',
    id: body.trigger_id,
    team: body.team_id,
    actor: { id: body.user_id, username: body.user_name },
    place: { channel: body.channel_id, title: titleOf(body.channel_name), responseUrl: body.response_url },
    inputs: [readCommand(asTyped(body.text ?? ''))],
  }
}

function fromPress({ container, message, actions: [action], ...body }: z.infer<typeof press>): Interaction | undefined {
  const payload = action?.selected_option?.value ?? action?.value
  if (!payload) return undefined
  const channel = body.channel?.id ?? container?.channel_id
  const isEphemeral = container?.is_ephemeral ?? false
  return {
    kind: 'press',
    id: `${body.trigger_id}:${action?.action_ts ?? ''}`,
    team: body.team.id,
    actor: body.user,
    place: channel
      ? {
          channel,
          // Between two people the bot only ever replies ephemerally.
          isOwnChat: isDirect(channel) && !isEphemeral,
          title: titleOf(body.channel?.name),
          thread: message?.thread_ts === message?.ts ? undefined : message?.thread_ts,
          responseUrl: body.response_url,
          pressed: { ts: container?.message_ts ?? message?.ts, isEphemeral },
        }
      : {},
    inputs: [{ kind: 'press', payload }],
    triggerId: body.trigger_id,
    shown: Array.isArray(message?.blocks) ? { text: message.text ?? '…', blocks: message.blocks } : undefined,
  }
}

function fromSubmit({ view, ...body }: z.infer<typeof submit>): Interaction {
  return {
    kind: 'submit',
    id: `${body.trigger_id ?? ''}:${view.id ?? ''}`,
    team: view.team || body.team.id,
    actor: body.user,
    place: view.place,
    inputs: [{ kind: 'submit', payload: view.payload, values: view.values }],
  }
}

function fromEvent({ event, ...body }: z.infer<typeof callback>, commands: () => CommandInfo[]): Incoming | undefined {
  const [installation] = body.authorizations ?? []
  const team = installation?.team_id ?? body.team_id
  switch (event.type) {
    case 'app_home_opened':
      return { kind: 'home-opened', team, actor: { id: event.user } }
    case 'member_joined_channel':
      if (event.user !== installation?.user_id) return undefined
      return { kind: 'added', team, channel: event.channel, by: event.inviter ? { id: event.inviter } : undefined }
    case 'member_left_channel':
      if (event.user === installation?.user_id) return { kind: 'removed', team, channel: event.channel }
      return { kind: 'member-left', team, channel: event.channel, member: { id: event.user, team: event.team } }
    case 'channel_left':
    case 'group_left':
      return { kind: 'removed', team, channel: event.channel }
    case 'app_uninstalled':
    case 'tokens_revoked':
      return { kind: 'uninstalled', team }
    case 'message':
    case 'app_mention': {
      const isOwnChat = event.type === 'message'
      // Not every message of the bot's own need carry a `bot_id`, and a file that it shared must not be imported.
      if (event.user === installation?.user_id || isOwnChat !== isDirect(event.channel)) return undefined
      const mention = new RegExp(`\\s*<@${installation?.user_id ?? '\\w+'}(\\|[^>]*)?>[:,]?\\s*`)
      const marked = event.text ?? ''
      const text = asTyped(isOwnChat ? marked : marked.replace(mention, ' ').trim(), event.blocks)
      const files = [...(event.files ?? []), ...forwardedFiles(event.attachments)]
      const typed = readMessage(text, commands(), !isOwnChat)
      return {
        kind: 'message',
        id: body.event_id,
        team,
        actor: { id: event.user, team: event.user_team },
        place: { channel: event.channel, isOwnChat, thread: event.thread_ts },
        inputs:
          files.length > 0
            ? files.map((file) => ({ kind: 'file', file: remoteFile(team, file), caption: text }))
            : [withPasted(typed, pastedText(event.blocks, event.attachments))],
      }
    }
  }
}

/** What was pasted or forwarded is never a command, and a remark sent with it is no part of the list. */
function withPasted(typed: Input, pasted: string | undefined): Input {
  if (pasted === undefined) return typed
  return typed.kind === 'command' ? { ...typed, argument: typed.argument || pasted } : { kind: 'text', text: pasted }
}

/** Slack puts a placeholder where it keeps a conversation's name to itself. */
export function titleOf(name: string | undefined): string | undefined {
  return name && !/^(directmessage$|privategroup$|mpdm-)/.test(name) ? `#${name}` : undefined
}
