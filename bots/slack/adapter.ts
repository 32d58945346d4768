import { setTimeout } from 'node:timers/promises'
import { Hono } from 'hono'
import { SettingError } from '../../lib/errors.ts'
import type { Adapter, AdapterDeps, Pace } from '../dialog/contract/adapter.ts'
import { createUploadCache } from '../dialog/contract/upload-cache.ts'
import { type Sleep, webApi } from './api.ts'
import { BOT_TOKEN_REMEDY, checkup } from './checkup.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf, isFinal } from './errors.ts'
import { download } from './files.ts'
import { createInbox } from './inbox.ts'
import { installations } from './installations.ts'
import { oauthRoutes } from './oauth.ts'
import { adminNames, isAdmin, people } from './people.ts'
import { abilitiesIn } from './responder.ts'
import { send } from './send.ts'
import type { SlackSettings } from './settings.ts'
import { openSocket, type Socket } from './socket.ts'
import { eventRoutes } from './webhook.ts'

/** Slack allows about one post a second in a channel, and a few hundred a minute in a workspace. */
const PACE: Pace = { perSecond: 3, privateChatGapMs: 1500, groupChatGapMs: 1500 }

/** The timer rejects only on being aborted, which here just ends the wait. */
const realSleep: Sleep = (ms, signal) => setTimeout(ms, undefined, { signal }).catch(() => undefined)

export function createAdapter(settings: SlackSettings, deps: AdapterDeps, sleep: Sleep = realSleep): Adapter {
  const { apiRoot, botToken, transport, oauth } = settings
  const context: SlackDeps = {
    dialog: deps.dialog,
    log: deps.log,
    localeOf: deps.localeOf,
    uploads: createUploadCache('slack', deps),
    installations: installations(settings, deps),
    people: people(deps),
    sleep,
  }
  const inbox = createInbox(context)
  let socket: Socket | undefined

  const routes = new Hono()
  if (transport.kind === 'http') routes.route('/', eventRoutes(transport.signingSecret, inbox.receive))
  if (oauth) routes.route('/', oauthRoutes(apiRoot, oauth, deps))

  async function identify(): Promise<void> {
    if (botToken) await verifyBotToken(apiRoot, botToken)
  }

  return {
    platform: 'slack',
    abilities: abilitiesIn('private'),
    pace: PACE,
    routes,
    identify,
    async start() {
      await identify()
      inbox.open()
      if (transport.kind === 'socket') socket = await openSocket(context, apiRoot, transport.appToken, inbox.receive)
    },
    isCutOff: () => socket?.state() === 'refused',
    isReconnecting: () => socket !== undefined && socket.state() !== 'open',
    async stop() {
      // Close the inbox first: events in progress are acknowledged over the socket.
      await inbox.close()
      await socket?.close()
      socket = undefined
    },
    send: (to, screen, options) => send(context, to, screen, options),
    download: (handle, maxBytes) => download(context.installations, apiRoot, handle, maxBytes),
    async isAdmin(chat, userId) {
      const workspace = await context.installations.find(chat.workspace)
      return workspace !== undefined && isAdmin(workspace, chat.id, userId)
    },
    async adminNames(chat) {
      const workspace = await context.installations.find(chat.workspace)
      return workspace ? adminNames(workspace, chat.id) : []
    },
    checkup: () => checkup(settings, context.installations, deps),
  }
}

async function verifyBotToken(apiRoot: string, token: string): Promise<void> {
  try {
    await webApi(apiRoot, token).auth.test()
  } catch (error) {
    if (isFinal(error)) throw new SettingError('SLACK_BOT_TOKEN', `Slack says ${causeOf(error)}; ${BOT_TOKEN_REMEDY}`)
    throw new Error(`Could not connect to Slack: ${causeOf(error)}`)
  }
}
