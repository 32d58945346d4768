import type { Adapter, AdapterDeps } from '../dialog/contract/adapter.ts'
import { ADMIN_ID, abilitiesAt, chatOf, ROOM_ID } from './chats.ts'
import { checkup } from './checkup.ts'
import { download } from './files.ts'
import { receive } from './incoming.ts'
import { createLive } from './live.ts'
import { type History, lastMessageId, messagesFor } from './messages.ts'
import { createResponder } from './responder.ts'
import { createRoutes, type RouteDeps } from './routes.ts'
import { send } from './send.ts'
import type { WebSettings } from './settings.ts'

export function createAdapter(settings: WebSettings, deps: AdapterDeps): Adapter {
  const { db, clock, dialog, log } = deps
  const live = createLive(db, log)
  const history: History = { db, clock, changed: live.notify }
  const inFlight = new Set<Promise<void>>()
  const greetings = new Map<string, Promise<void>>()
  let isOpen = false

  /** Several tabs may open an empty chat at once, and it is greeted once. */
  function greetOnce(userId: string, greet: () => Promise<void>): Promise<void> {
    const greeting =
      greetings.get(userId) ??
      lastMessageId(db, userId)
        .then((id) => (id === undefined ? greet() : undefined))
        .finally(() => greetings.delete(userId))
    greetings.set(userId, greeting)
    return greeting
  }

  const routeDeps: RouteDeps = {
    live,
    async whileOpen(c, next) {
      if (!isOpen) return c.text(dialog.phrase('unavailable'), 503, { Connection: 'close' })
      const request = next()
      inFlight.add(request)
      return request.finally(() => inFlight.delete(request))
    },
    async answer(act, origin, upload) {
      const { responder, ephemeral } = createResponder(history, act, origin)
      const handle = async () => dialog.handle(await receive(history, act, upload), responder)
      const { sender, inRoom, deed } = act
      if (deed.kind !== 'greet') await handle()
      // The bot arrives in the room when someone first opens it.
      else if (inRoom)
        await dialog.observe({ kind: 'chat-joined', chat: chatOf(sender.userId, true), locale: sender.locale })
      else await greetOnce(sender.userId, handle)
      return { ...ephemeral, messages: await messagesFor(db, act.sender.userId, act.seen) }
    },
  }

  return {
    platform: 'web',
    abilities: abilitiesAt(''),
    pace: { perSecond: 100, privateChatGapMs: 0, groupChatGapMs: 0 },
    routes: createRoutes(settings, deps, routeDeps),
    async start() {
      isOpen = true
    },
    async stop() {
      isOpen = false
      await Promise.allSettled(inFlight)
      await live.close()
    },
    send: (to, screen, options) => send(history, to, screen, options),
    download: (handle, maxBytes) => download(db, handle, maxBytes),
    isAdmin: async (chat, userId) => chat.id === ROOM_ID && userId === ADMIN_ID,
    checkup: async () => checkup(settings),
  }
}
