import {
  type APIInteraction,
  Client,
  DiscordjsErrorCodes,
  GatewayDispatchEvents as Dispatch,
  Events,
  GatewayCloseCodes,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  type GatewayMessageCreateDispatchData,
  Options,
} from 'discord.js'
import type { Logger } from 'pino'
import { restOptions } from './api.ts'
import { badTokenSetting, DiscordError } from './errors.ts'
import type { DiscordSettings } from './settings.ts'

export interface GatewayListener {
  interaction(interaction: APIInteraction, channelTitle: string | undefined): void
  message(message: GatewayMessageCreateDispatchData): void
  channelsLost(channelIds: string[]): void
}

export interface Gateway {
  readonly applicationId: string
  isCutOff(): boolean
  close(): Promise<void>
}

/** Connects as many shards as Discord recommends. The SDK keeps them alive, and resumes them after a break. */
export async function openGateway(settings: DiscordSettings, log: Logger, listener: GatewayListener): Promise<Gateway> {
  const client = new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.DirectMessages],
    shards: 'auto',
    rest: restOptions(settings),
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 0, GuildMemberManager: 0 }),
  })
  let applicationId = ''
  let closeCode: number | undefined

  // Raw packets, because the SDK holds its own events back until every server has loaded, which can take far longer
  // than an interaction may wait, and drops a direct message whose channel it has not cached.
  client.on(Events.Raw, (packet: GatewayDispatchPayload) => {
    switch (packet.t) {
      case Dispatch.Ready:
        applicationId = packet.d.application.id
        return
      case Dispatch.InteractionCreate:
        return listener.interaction(packet.d, channelTitle(client, packet.d))
      case Dispatch.MessageCreate:
        return listener.message(packet.d)
      case Dispatch.ChannelDelete:
      case Dispatch.ThreadDelete:
        return listener.channelsLost(packet.d.guild_id ? [packet.d.id] : [])
      case Dispatch.GuildDelete: {
        // `unavailable` marks an outage, after which the bot is still a member.
        const channels = packet.d.unavailable ? undefined : client.guilds.cache.get(packet.d.id)?.channels.cache
        return listener.channelsLost([...(channels?.filter((channel) => channel.isTextBased()).keys() ?? [])])
      }
    }
  })
  client.on(Events.Error, (error) => log.error({ err: new DiscordError(error) }, 'Discord client failed'))
  client.on(Events.ShardError, (error, shard) => log.warn({ shard, cause: error.message }, 'Discord gateway fault'))
  client.on(Events.ShardDisconnect, ({ code }, shard) => {
    closeCode = code
    log.error({ shard, code, cause: GatewayCloseCodes[code] }, 'Discord closed the gateway for good')
  })

  try {
    await client.login(settings.token)
  } catch (error) {
    const refusedByApi = error instanceof Error && 'code' in error && error.code === DiscordjsErrorCodes.TokenInvalid
    if (!refusedByApi && closeCode !== GatewayCloseCodes.AuthenticationFailed) throw new DiscordError(error)
    throw badTokenSetting()
  }
  return { applicationId, isCutOff: () => closeCode !== undefined, close: () => client.destroy() }
}

/** Every server has a #general, so its main channel goes by the server's name, and the others by both. */
function channelTitle(client: Client, { guild_id: guildId, channel }: APIInteraction): string | undefined {
  if (guildId === undefined) return undefined
  const guild = client.guilds.cache.get(guildId)
  const isMain = guild?.systemChannelId === channel?.id
  return [guild?.name, channel?.name && !isMain && `#${channel.name}`].filter(Boolean).join(' ')
}
