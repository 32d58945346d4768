import { userJson } from './messages.ts'
import { BOT, type Guild, type Person, type State } from './state.ts'

/** View and send; and with Manage Server. */
const PERMISSIONS = { everyone: String(0xc00), managers: String(0xc20) }
const MANAGERS_ROLE = '100000000000000002'
const JOINED_AT = '2025-01-01T00:00:00.000Z'

export function guildChannelJson(guild: Guild) {
  return { id: guild.channelId, type: 0, guild_id: guild.id, name: 'general', position: 0, permission_overwrites: [] }
}

export function dmChannelJson(person: Person) {
  return { id: person.dmId, type: 1, recipients: [userJson(person)] }
}

export function guildJson(guild: Guild) {
  return {
    id: guild.id,
    name: guild.name,
    owner_id: BOT.id,
    system_channel_id: guild.channelId,
    joined_at: JOINED_AT,
    unavailable: false,
    preferred_locale: 'en-US',
    members: [{ user: BOT, roles: [], joined_at: JOINED_AT }],
    threads: [],
    channels: [guildChannelJson(guild)],
    roles: [
      { id: guild.id, name: '@everyone', permissions: PERMISSIONS.everyone },
      { id: MANAGERS_ROLE, name: 'Managers', permissions: PERMISSIONS.managers },
    ],
  }
}

export function memberJson(guild: Guild, person: Person) {
  return {
    user: userJson(person),
    roles: guild.admins.includes(person.id) ? [MANAGERS_ROLE] : [],
    joined_at: JOINED_AT,
  }
}

/** Only an interaction says what a member may do. */
export function permissionsOf(guild: Guild, person: Person): string {
  return guild.admins.includes(person.id) ? PERMISSIONS.managers : PERMISSIONS.everyone
}

/** What the invite link asks for: view, send, send in threads and attach files. */
export function botPermissions({ refusesFiles }: State): string {
  return String(0xc00n | (1n << 38n) | (refusesFiles ? 0n : 0x8000n))
}
