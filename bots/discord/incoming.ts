import {
  type APIApplicationCommandInteraction,
  type APIInteraction,
  type APIModalSubmitInteraction,
  type APIUser,
  ApplicationCommandOptionType,
  ComponentType,
  type GatewayMessageCreateDispatchData,
  InteractionType,
  MessageFlags,
  MessageType,
} from 'discord.js'
import type { AccountKey, Profile } from '../../core/learners/identity.ts'
import type { Chat, ChatEvent, Input } from '../dialog/contract/port.ts'
import { remoteFile } from './files.ts'

const TYPED_COMMAND = /^\/([a-z0-9_]{1,31})(?:\s+(.*))?$/is
const CUSTOM_EMOJI = /<a?(:\w+:)\d+>/g
const BRACKETED_ADDRESS = /<(https?:\/\/[^\s<>]+)>/g

/** User and channel ids are global, so nothing on Discord has a workspace. */
export function chatOf(id: string, kind: Chat['kind'], title?: string): Chat {
  return { platform: 'discord', workspace: '', id, kind, ...(title && { title }) }
}

export function accountOf(userId: string): AccountKey {
  return { platform: 'discord', workspace: '', userId }
}

export function channelIdOf(interaction: APIInteraction): string {
  return interaction.channel?.id ?? interaction.channel_id ?? ''
}

export function senderOf(interaction: APIInteraction): Profile | undefined {
  const user = interaction.member?.user ?? interaction.user
  return user && { ...profileOf(user), ...('locale' in interaction && { locale: interaction.locale }) }
}

/** `title` names the channel, where it is in a server. */
export function interactionEvent(interaction: APIInteraction, title: string | undefined): ChatEvent | undefined {
  const input = interactionInput(interaction)
  const chat = chatOf(channelIdOf(interaction), interaction.guild_id === undefined ? 'private' : 'group', title)
  return input && { id: interaction.id, sender: senderOf(interaction), chat, input }
}

/** One event for a person's text in the private chat, or one for each file that they attached. */
export function messageEvents(message: GatewayMessageCreateDispatchData): ChatEvent[] {
  const isWritten = message.type === MessageType.Default || message.type === MessageType.Reply
  if (message.guild_id || message.author.bot || !isWritten) return []
  const origin = { sender: profileOf(message.author), chat: chatOf(message.channel_id, 'private') }
  // A forward has no content of its own, and what it holds is never a command.
  const forwarded = message.message_snapshots?.[0]?.message
  const { content, attachments, flags = 0 } = forwarded ?? message
  const text = content.replace(CUSTOM_EMOJI, '$1').replace(BRACKETED_ADDRESS, '$1')
  const typed: Input = forwarded ? { kind: 'text', text } : typedInput(text)
  if (attachments.length === 0) return text ? [{ id: message.id, ...origin, input: typed }] : []
  const isVoice = Boolean(flags & MessageFlags.IsVoiceMessage)
  return attachments.map((attachment) => ({
    id: `${message.id}:${attachment.id}`,
    ...origin,
    input: { kind: 'file', file: { ...remoteFile(attachment, message), ...(isVoice && { isVoice }) }, caption: text },
  }))
}

function profileOf(user: APIUser): Profile {
  return { ...accountOf(user.id), name: user.global_name ?? user.username }
}

/** A command that was pasted, or sent before the client had loaded the list, arrives as text. */
function typedInput(text: string): Input {
  const [, name, argument = ''] = TYPED_COMMAND.exec(text) ?? []
  return name ? { kind: 'command', name: name.toLowerCase(), argument: argument.trim() } : { kind: 'text', text }
}

function interactionInput(interaction: APIInteraction): Input | undefined {
  switch (interaction.type) {
    case InteractionType.ApplicationCommand:
      return commandInput(interaction)
    case InteractionType.MessageComponent: {
      const { data } = interaction
      return { kind: 'press', payload: ('values' in data ? data.values[0] : undefined) ?? data.custom_id }
    }
    case InteractionType.ModalSubmit:
      return { kind: 'submit', payload: interaction.data.custom_id, values: formValues(interaction) }
    default:
      return undefined
  }
}

function commandInput({ data }: APIApplicationCommandInteraction): Input {
  const options = ('options' in data && data.options) || []
  const argument = options.find((option) => option.type === ApplicationCommandOptionType.String)?.value.trim() ?? ''
  const fileId = options.find((option) => option.type === ApplicationCommandOptionType.Attachment)?.value
  const resolved = 'resolved' in data ? data.resolved : undefined
  const attachment = fileId && resolved && 'attachments' in resolved && resolved.attachments?.[fileId]
  if (attachment) return { kind: 'file', file: remoteFile(attachment), caption: argument }
  return { kind: 'command', name: data.name, argument }
}

function formValues({ data }: APIModalSubmitInteraction): Record<string, string> {
  const fields = data.components.flatMap((holder) => {
    if (holder.type === ComponentType.Label) return [holder.component]
    return holder.type === ComponentType.ActionRow ? holder.components : []
  })
  return Object.fromEntries(
    fields.flatMap((field) => (field.type === ComponentType.TextInput ? [[field.custom_id, field.value ?? '']] : [])),
  )
}
