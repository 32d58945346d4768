import { Routes } from 'discord.js'
import type { Adapter, AdapterDeps, Pace } from '../dialog/contract/adapter.ts'
import { managesServer, mayManage } from './admins.ts'
import { createApi } from './api.ts'
import { checkup } from './checkup.ts'
import { slashCommands } from './commands.ts'
import { badTokenSetting, isBadToken } from './errors.ts'
import { download } from './files.ts'
import { type Gateway, openGateway } from './gateway.ts'
import { createInbox, type Timer } from './inbox.ts'
import { PRIVATE_ABILITIES } from './responder.ts'
import { send } from './send.ts'
import type { DiscordSettings } from './settings.ts'

/** Discord allows 50 calls a second and about one message a second in a channel. A first DM takes two calls. */
const PACE: Pace = { perSecond: 20, privateChatGapMs: 1200, groupChatGapMs: 1200 }

const systemTimer: Timer = (delayMs, fire) => {
  const timeout = setTimeout(fire, delayMs)
  return () => clearTimeout(timeout)
}

export function createAdapter(settings: DiscordSettings, deps: AdapterDeps, timer: Timer = systemTimer): Adapter {
  const { dialog, log, clock } = deps
  // Two clients with a queue each, so that a reply never waits behind a bulk send.
  const replies = createApi(settings, 'patient')
  const jobsApi = createApi(settings, 'once')
  const inbox = createInbox(replies, deps, timer)
  let gateway: Gateway | undefined

  return {
    platform: 'discord',
    abilities: PRIVATE_ABILITIES,
    pace: PACE,
    // Discord sends each event to every connection.
    exclusive: true,
    async identify() {
      await replies.get(Routes.user()).catch((error) => {
        throw isBadToken(error) ? badTokenSetting() : error
      })
    },
    async start() {
      gateway = await openGateway(settings, { api: replies, log, clock }, inbox)
      await replies
        .put(Routes.applicationCommands(gateway.applicationId), { body: slashCommands(dialog) })
        .catch((err) => log.error({ err }, 'Could not register the slash commands; Discord keeps the previous ones'))
    },
    isCutOff: () => gateway?.isCutOff() ?? false,
    async stop() {
      await gateway?.close()
      await inbox.drain()
    },
    send: (to, screen, options) => send(jobsApi, deps, to, screen, options),
    download: (handle, maxBytes) => download(jobsApi, handle, maxBytes),
    async isAdmin(chat, userId) {
      const permissions = inbox.interactionPermissions(chat.id, userId)
      return permissions === undefined ? managesServer(replies, chat.id, userId) : mayManage(permissions)
    },
    checkup: () => checkup(jobsApi),
  }
}
