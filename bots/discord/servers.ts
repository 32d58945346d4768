import {
  ChannelType,
  type GatewayGuildCreateDispatchData,
  OverwriteType,
  PermissionFlagsBits as Permission,
} from 'discord.js'
import { DAY_MS } from '../../lib/clock.ts'
import type { Change } from '../dialog/contract/port.ts'
import { chatOf } from './incoming.ts'

type Server = GatewayGuildCreateDispatchData
type Channel = Server['channels'][number]

const POSTING = Permission.ViewChannel | Permission.SendMessages

/** Every server has a #general, so its main channel goes by the server's name, and the others by both. */
export function channelTitle(serverName: string | undefined, name: string | null | undefined, isMain: boolean): string {
  return [serverName, name && !isMain && `#${name}`].filter(Boolean).join(' ')
}

/**
 * Discord sends each server at every login and after an outage too, and then states `unavailable`. A host often invites
 * the bot before starting it, so a server that it joined within a day counts as new as well.
 */
export function arrivalChanges(server: Server, botId: string, now: Date): Change[] {
  const isNew = server.unavailable === undefined || now.getTime() - Date.parse(server.joined_at) < DAY_MS
  if (server.unavailable || !isNew) return []
  const isMain = ({ id }: Channel) => id === server.system_channel_id
  const chat = (channel: Channel) =>
    chatOf(channel.id, 'group', channelTitle(server.name, channel.name, isMain(channel)))
  const writable = server.channels
    .filter((channel) => (permissionsIn(server, channel, botId) & POSTING) === POSTING)
    .toSorted((a, b) => Number(isMain(b)) - Number(isMain(a)) || a.position - b.position)
  const first = writable.find(({ type }) => type === ChannelType.GuildText)
  const others = [...writable.filter((channel) => channel !== first), ...(server.threads ?? [])]
  const changes: Change[] = []
  if (others.length > 0) changes.push({ kind: 'chats-reopened', chats: others.map(({ id }) => chatOf(id, 'group')) })
  if (first) changes.push({ kind: 'chat-joined', chat: chat(first), locale: server.preferred_locale })
  return changes
}

/** Roles, then the channel's overwrites: for everyone, for the member's roles together, and for the member. */
function permissionsIn(server: Server, { permission_overwrites: overwrites = [] }: Channel, userId: string): bigint {
  const roleIds = server.members.find(({ user }) => user.id === userId)?.roles ?? []
  const union = (sets: string[]) => sets.reduce((all, set) => all | BigInt(set), 0n)
  const roles = server.roles.filter(({ id }) => id === server.id || roleIds.includes(id))
  const base = union(roles.map((role) => role.permissions))
  if (base & Permission.Administrator) return POSTING
  return [
    overwrites.filter(({ id }) => id === server.id),
    overwrites.filter(({ id }) => roleIds.includes(id)),
    overwrites.filter(({ id, type }) => type === OverwriteType.Member && id === userId),
  ].reduce(
    (held, layer) => (held & ~union(layer.map(({ deny }) => deny))) | union(layer.map(({ allow }) => allow)),
    base,
  )
}
