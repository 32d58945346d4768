import {
  type APIApplication,
  type APIInteraction,
  ApplicationFlags,
  Client,
  DiscordjsErrorCodes,
  GatewayDispatchEvents as Dispatch,
  Events,
  GatewayCloseCodes,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  type GatewayMessageCreateDispatchData,
  Options,
  Routes,
} from 'discord.js'
import type { AdapterDeps } from '../dialog/contract/adapter.ts'
import type { Change, Chat } from '../dialog/contract/port.ts'
import { type Api, restOptions } from './api.ts'
import { badTokenSetting, DiscordError, isBadToken } from './errors.ts'
import { accountOf, chatOf } from './incoming.ts'
import { arrivalChanges, channelTitle } from './servers.ts'
import type { DiscordSettings } from './settings.ts'

export interface GatewayListener {
  interaction(interaction: APIInteraction, channelTitle: string | undefined): void
  message(message: GatewayMessageCreateDispatchData): void
  changes(changes: Change[]): void
}

export interface Gateway {
  readonly applicationId: string
  isCutOff(): boolean
  close(): Promise<void>
}

/** Connects as many shards as Discord recommends. The SDK keeps them alive, and resumes them after a break. */
export async function openGateway(
  settings: DiscordSettings,
  { api, log, clock }: Pick<AdapterDeps, 'log' | 'clock'> & { readonly api: Api },
  listener: GatewayListener,
): Promise<Gateway> {
  const client = new Client({
    intents: await allowedIntents(api),
    shards: 'auto',
    rest: restOptions(settings),
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 0, GuildMemberManager: 0 }),
  })
  let [applicationId, botId] = ['', '']
  let closeCode: number | undefined

  // Raw packets, because the SDK holds its own events back until every server has loaded, which can take far longer
  // than an interaction may wait, and drops a direct message whose channel it has not cached.
  client.on(Events.Raw, (packet: GatewayDispatchPayload) => {
    switch (packet.t) {
      case Dispatch.Ready:
        applicationId = packet.d.application.id
        botId = packet.d.user.id
        return
      case Dispatch.InteractionCreate:
        return listener.interaction(packet.d, titleOf(client, packet.d))
      case Dispatch.MessageCreate:
        return listener.message(packet.d)
      case Dispatch.ChannelDelete:
      case Dispatch.ThreadDelete:
        return listener.changes(packet.d.guild_id ? [left(chatOf(packet.d.id, 'group'))] : [])
      case Dispatch.GuildCreate:
        return listener.changes(arrivalChanges(packet.d, botId, clock.now()))
      case Dispatch.GuildDelete:
        // `unavailable` marks an outage, after which the bot is still a member.
        return listener.changes(packet.d.unavailable ? [] : chatsOf(client, packet.d.id).map(left))
      case Dispatch.GuildMemberRemove: {
        const { guild_id: guildId, user } = packet.d
        const change = { kind: 'member-left', chats: chatsOf(client, guildId), account: accountOf(user.id) } as const
        return listener.changes(user.bot || change.chats.length === 0 ? [] : [change])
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

function hearsMembersLeave({ flags }: APIApplication): boolean {
  return (flags & (ApplicationFlags.GatewayGuildMembers | ApplicationFlags.GatewayGuildMembersLimited)) !== 0
}

/** Discord refuses a login that asks for a privileged intent which is not switched on in the Developer Portal. */
async function allowedIntents(api: Api): Promise<GatewayIntentBits[]> {
  const application = await api.get<APIApplication>(Routes.currentApplication()).catch((error) => {
    throw isBadToken(error) ? badTokenSetting() : error
  })
  const members = hearsMembersLeave(application) ? [GatewayIntentBits.GuildMembers] : []
  return [GatewayIntentBits.Guilds, GatewayIntentBits.DirectMessages, ...members]
}

function left(chat: Chat): Change {
  return { kind: 'chat-left', chat }
}

function chatsOf(client: Client, guildId: string): Chat[] {
  const channels = client.guilds.cache.get(guildId)?.channels.cache
  return channels?.filter((channel) => channel.isTextBased()).map(({ id }) => chatOf(id, 'group')) ?? []
}

function titleOf(client: Client, { guild_id: guildId, channel }: APIInteraction): string | undefined {
  if (guildId === undefined) return undefined
  const guild = client.guilds.cache.get(guildId)
  return channelTitle(guild?.name, channel?.name, guild?.systemChannelId === channel?.id)
}
