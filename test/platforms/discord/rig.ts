import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Clock } from '../../../lib/clock.ts'
import type { Rig, RigGroup } from '../rig.ts'
import { type Gateway, INTENT, serveGateway } from './gateway.ts'
import { guildChannelJson, guildJson } from './guilds.ts'
import { httpListener } from './http.ts'
import { leftHanging } from './interactions.ts'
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
      gateway.dispatch({ name: 'GUILD_CREATE', data: guildJson(guild), guildId: guild.id, intent: INTENT.guilds })
      return { id: guild.channelId }
    },
    lose(group, how) {
      const guild = state.guilds.find(({ channelId }) => channelId === group.id)
      if (!guild) throw new Error('The bot is not in that group')
      if (how !== 'outage') state.guilds.splice(state.guilds.indexOf(guild), 1)
      const event =
        how === 'channel-deleted'
          ? { name: 'CHANNEL_DELETE', data: guildChannelJson(guild) }
          : { name: 'GUILD_DELETE', data: { id: guild.id, unavailable: how === 'outage' || undefined } }
      gateway.dispatch({ ...event, guildId: guild.id, intent: INTENT.guilds })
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
