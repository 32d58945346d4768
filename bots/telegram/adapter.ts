import type { Adapter, AdapterDeps, Pace } from '../dialog/contract/adapter.ts'
import { wordingFor } from '../dialog/contract/missing.ts'
import { createUploadCache } from '../dialog/contract/upload-cache.ts'
import { adminNames, isAdmin } from './admins.ts'
import { createClient, type Pause, realPause } from './api.ts'
import { checkup, identify } from './checkup.ts'
import { publishCommands } from './commands.ts'
import { download } from './files.ts'
import { createInbox, type Inbox } from './inbox.ts'
import { createUploads } from './media.ts'
import { type Polling, startPolling } from './polling.ts'
import { abilitiesIn } from './responder.ts'
import { send } from './send.ts'
import type { TelegramSettings } from './settings.ts'
import { registerWebhook, webhookRoutes } from './webhook.ts'

/** Telegram allows about 30 messages a second in all, one a second in a chat and 20 a minute in a group. */
const PACE: Pace = { perSecond: 20, privateChatGapMs: 1500, groupChatGapMs: 4000 }

export function createAdapter(settings: TelegramSettings, deps: AdapterDeps, pause: Pause = realPause): Adapter {
  const { dialog, log } = deps
  const api = createClient(settings)
  const [botId = ''] = settings.token.split(':')
  const uploads = createUploads(createUploadCache('telegram', deps), botId)
  let username: string | undefined
  let running: (Polling & { readonly inbox: Inbox }) | undefined

  return {
    platform: 'telegram',
    get abilities() {
      return abilitiesIn('private', username)
    },
    pace: PACE,
    routes: settings.webhook && webhookRoutes(settings.webhook, () => running?.inbox),
    exclusive: !settings.webhook,

    async identify() {
      username = (await identify(api, settings)).username
    },

    async start() {
      const me = await identify(api, settings)
      username = me.username
      const bot = { id: me.id, username, commands: new Map(dialog.commands().map((each) => [each.name, each])) }
      const inbox = createInbox({ ...deps, settings, bot, uploads, pause })
      await publishCommands(api, dialog, log)
      if (settings.webhook) await registerWebhook(api, settings.webhook)
      running = { inbox, ...(settings.webhook ? { stop: inbox.drain } : await startPolling(api, inbox, log, pause)) }
    },

    isReconnecting: () => running?.isFailing?.() ?? false,

    async stop() {
      const stop = running?.stop
      running = undefined
      await stop?.()
    },

    send: (to, screen, options) => send({ api, uploads, log, words: wordingFor(deps, to) }, to, screen, options),
    download: (handle, maxBytes) => download(api, settings, handle, maxBytes),
    isAdmin: (chat, userId) => isAdmin(api, chat, userId),
    adminNames: (chat) => adminNames(api, chat),
    checkup: () => checkup(api, settings),
  }
}
