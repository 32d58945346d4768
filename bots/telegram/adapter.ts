import type { Adapter, AdapterDeps, Pace } from '../dialog/contract/adapter.ts'
import { adminNames, isAdmin } from './admins.ts'
import { createClient, type Pause, realPause } from './api.ts'
import { checkup, identify } from './checkup.ts'
import { publishCommands } from './commands.ts'
import { download } from './files.ts'
import { createInbox, type Inbox } from './inbox.ts'
import { createUploads } from './media.ts'
import { startPolling } from './polling.ts'
import { abilitiesIn } from './responder.ts'
import { send } from './send.ts'
import type { TelegramSettings } from './settings.ts'
import { registerWebhook, webhookRoutes } from './webhook.ts'

/** Telegram allows about 30 messages a second in all, one a second in a chat and 20 a minute in a group. */
const PACE: Pace = { perSecond: 20, privateChatGapMs: 1500, groupChatGapMs: 4000 }

export function createAdapter(
  settings: TelegramSettings,
  { dialog, log }: Pick<AdapterDeps, 'dialog' | 'log'>,
  pause: Pause = realPause,
): Adapter {
  const api = createClient(settings)
  const uploads = createUploads()
  let username: string | undefined
  let running: { readonly inbox: Inbox; readonly stop: () => Promise<void> } | undefined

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
      const inbox = createInbox({ settings, bot, dialog, uploads, log, pause })
      await publishCommands(api, dialog, log)
      if (settings.webhook) await registerWebhook(api, settings.webhook)
      running = { inbox, stop: settings.webhook ? inbox.drain : await startPolling(api, inbox, log, pause) }
    },

    async stop() {
      const stop = running?.stop
      running = undefined
      await stop?.()
    },

    send: (to, screen, options) => send({ api, uploads, log }, to, screen, options),
    download: (handle, maxBytes) => download(api, settings, handle, maxBytes),
    isAdmin: (chat, userId) => isAdmin(api, chat, userId),
    adminNames: (chat) => adminNames(api, chat),
    checkup: () => checkup(api, settings),
  }
}
