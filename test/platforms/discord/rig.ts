import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Clock } from '../../../lib/clock.ts'
import type { Rig, RigGroup } from '../rig.ts'
import { type Gateway, INTENT, serveGateway } from './gateway.ts'
import { guildChannelJson, guildJson } from './guilds.ts'
import { httpListener } from './http.ts'
import { leftHanging } from './interactions.ts'
import { userJson } from './messages.ts'
import { actAs, type DiscordUser } from './person.ts'
import { createState, type State, TOKEN } from './state.ts'

export interface DiscordRig extends Rig {
  readonly state: State
  readonly gateway: Gateway
  user(...who: Parameters<Rig['user']>): DiscordUser
  /** The bot loses a group: for good, or while its server has an outage. */
  lose(group: RigGroup, how: 'kicked' | 'channel-deleted' | 'outage'): void
}

/** Stands still, so that no deadline passes because a machine is busy. */
const stoppedClock: Clock = { now: () => new Date('2026-01-05T12:00:00Z') }

/**
 * Discord's REST API, gateway and CDN on one loopback port. Deadlines, tokens, nonces and links age by `clock`.
 * Interactions that were never answered join `violations` on `close`, as until then an answer may be on its way.
 */
export async function startDiscordRig({ clock = stoppedClock, shards = 1 } = {}): Promise<DiscordRig> {
  const state = createState(clock, shards)
  const server = createServer({ keepAliveTimeout: 0 }, httpListener(state))
  const gateway = serveGateway(state, server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  state.root = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  const tell = (guildId: string, name: string, data: object, intent = INTENT.guilds) =>
    gateway.dispatch({ name, data, guildId, intent })

  function guildOf(group: RigGroup) {
    const guild = state.guilds.find(({ channelId }) => channelId === group.id)
    if (!guild) throw new Error('The bot is not in that group')
    return guild
  }

  const lose: DiscordRig['lose'] = (group, how) => {
    const guild = guildOf(group)
    if (how !== 'outage') state.guilds.splice(state.guilds.indexOf(guild), 1)
    if (how === 'kicked') state.formerGuilds.push(guild)
    if (how === 'channel-deleted') tell(guild.id, 'CHANNEL_DELETE', guildChannelJson(guild))
    else tell(guild.id, 'GUILD_DELETE', { id: guild.id, unavailable: how === 'outage' || undefined })
  }

  return {
    platform: 'discord',
    env: { DISCORD_BOT_TOKEN: TOKEN, DISCORD_API_ROOT: `${state.root}/api` },
    state,
    gateway,
    violations: state.violations,
    async connect() {},
    user(name, { locale = 'en-US' } = {}) {
      const person = { id: state.nextId(), dmId: state.nextId(), name, locale, blocked: false, sendAttempts: 0 }
      state.people.push(person)
      return actAs(state, gateway, person)
    },
    group(name, admins) {
      const ids = { id: state.nextId(), channelId: state.nextId() }
      const guild = { ...ids, name, admins: admins.map(({ account }) => account.userId) }
      state.guilds.push(guild)
      tell(guild.id, 'GUILD_CREATE', guildJson(guild))
      return { id: guild.channelId }
    },
    lose,
    async addBot(group) {
      const former = state.formerGuilds.findIndex(({ channelId }) => channelId === group.id)
      if (former >= 0) state.guilds.push(...state.formerGuilds.splice(former, 1))
      const guild = guildOf(group)
      tell(guild.id, 'GUILD_CREATE', { ...guildJson(guild), unavailable: undefined })
    },
    removeBot: async (group) => lose(group, 'kicked'),
    async removeMember(group, member) {
      const { id } = guildOf(group)
      const person = state.people.find((each) => each.id === member.account.userId)
      tell(id, 'GUILD_MEMBER_REMOVE', { guild_id: id, user: person && userJson(person) }, INTENT.members)
    },
    refuseFiles(isRefusing = true) {
      state.refusesFiles = isRefusing
    },
    failSends(fault, times = 1) {
      state.faults.push(...Array.from({ length: times }, () => fault))
    },
    async close() {
      state.violations.push(...leftHanging(state))
      gateway.dropConnections()
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
