import { randomBytes } from 'node:crypto'
import type { Logger } from 'pino'
import { groupOfChat } from '../../core/groups/chats.ts'
import { setReachable } from '../../core/learners/accounts.ts'
import { admit, findVisitor } from '../../core/learners/arrive.ts'
import { loadChat, moveChat, pauseChats } from '../../core/learners/chats.ts'
import type { NoticeKind } from '../../core/learners/errands.ts'
import type { AccountKey, Platform } from '../../core/learners/identity.ts'
import { type Core, inScope, type Scope, scopeOf } from '../../core/scope.ts'
import { type Convoys, createConvoys } from '../../db/convoy.ts'
import type { AccountId, ChatId, OutboxId } from '../../db/ids.ts'
import { release } from '../../db/outbox.ts'
import { isOutage, transact, type Work } from '../../db/transact.ts'
import type { Adapter } from './adapter.ts'
import { commandList } from './commands.ts'
import { italic, screen } from './compose.ts'
import { anonymousScreen } from './home/help.ts'
import { homeScreen } from './home/home.ts'
import { homeButton } from './navigation.ts'
import type { Abilities, Change, ChatEvent, Dialog, Responder } from './port.ts'
import { contextOf, type Response, respond } from './respond.ts'
import { asksAdmin, goesInConvoys } from './router.ts'
import { CHAT_NOTICES, COMMANDS, NOTICES } from './routes.ts'
import type { Screen } from './screen.ts'
import { createTurns, type Turns } from './turns.ts'
import { LOCALES, translator } from './words.ts'

export interface DialogOptions {
  readonly core: Core
  readonly log: Logger
  /** Called after a commit that may have left work in the outbox. */
  readonly onWork: () => void
  readonly adapterOf: (platform: Platform) => Pick<Adapter, 'abilities' | 'isAdmin'>
}

/** Whom a notice is for: a learner on one of their accounts, or a group chat. */
export type Reader = { readonly accountId: AccountId } | { readonly chatId: ChatId }

export interface Notice {
  readonly kind: string
  readonly data: unknown
  readonly to: Reader
  /** What the log calls the failure that it tells of. */
  readonly reference?: string | null
}

/** The dialog, as jobs see it. */
export interface Narrator {
  /** Locks the learner, if it is for one. With no screen, there is no longer anything to say. */
  word(scope: Scope, notice: Notice): Promise<Screen | undefined>
  noticeKind(name: string): NoticeKind | undefined
}

export function createDialog(options: DialogOptions): Dialog & Narrator {
  const { core, adapterOf } = options
  const abilitiesOf = (platform: Platform): Abilities => adapterOf(platform).abilities
  const turns = createTurns()
  const convoys = createConvoys(core, (err) => options.log.debug({ err }, 'A convoy was rolled back'))
  const handling = { ...options, turns, convoys }
  const inTurn = <T>(account: AccountKey, run: (scope: Scope) => Promise<T>): Promise<T> =>
    turns(nameOf(account), () => inScope(core, run))
  return {
    locales: LOCALES,
    commands: (locale) => commandList(locale, core.installation),
    phrase: (key, locale) => translator(locale)(key),
    handle: (event, responder) => handle(handling, event, responder),
    observe: (change) => inScope(core, (scope) => observe(scope, change)),
    suggest: (account, name, typed) =>
      inTurn(account, async (scope) => {
        const visitor = await findVisitor(scope, account)
        return (visitor && (await COMMANDS.get(name)?.suggest?.(visitor, typed))) ?? []
      }),
    glance: (profile) =>
      inTurn(profile, async (scope) =>
        homeScreen(contextOf(await admit(scope, profile), abilitiesOf(profile.platform))),
      ),
    noticeKind: (name) => (NOTICES.get(name) ?? CHAT_NOTICES.get(name))?.kind,
    async word(scope, { kind, data, to, reference }) {
      if ('chatId' in to) {
        const chat = await loadChat(scope, to.chatId)
        return chat && CHAT_NOTICES.get(kind)?.word({ ...scope, chat, abilities: abilitiesOf(chat.platform) }, data)
      }
      const visitor = await findVisitor(scope, to.accountId)
      if (!visitor) return undefined
      const context = contextOf(visitor, abilitiesOf(visitor.account.platform))
      const body = await NOTICES.get(kind)?.word(context, data)
      if (!body || !reference) return body
      return { ...body, lines: [...body.lines, [], [italic(context.t('fault-reference', { reference }))]] }
    },
  }
}

interface Handling extends DialogOptions {
  readonly turns: Turns
  readonly convoys: Convoys
}

async function handle(options: Handling, event: ChatEvent, responder: Responder): Promise<void> {
  // Left to wait for their own row lock, one person's flood would take every connection in the pool.
  const { response, held } = await options.turns(nameOf(event.sender), () =>
    decide(options, event, responder.abilities),
  )
  const message = await show(response, responder).catch((error: unknown) => {
    options.log.warn({ err: error, platform: event.chat.platform }, 'A reply could not be shown')
    return undefined
  })
  await release(options.core, held, message).catch((error: unknown) => {
    options.log.warn({ err: error }, 'Held work will start late')
  })
  if (held.length > 0) options.onWork()
}

function nameOf(account: AccountKey | undefined): string {
  return [account?.platform, account?.workspace, account?.userId].join(':')
}

async function decide(
  { core, log, adapterOf, convoys }: Handling,
  event: ChatEvent,
  abilities: Abilities,
): Promise<{ response: Response; held: OutboxId[] }> {
  const { sender, input, chat } = event
  if (!sender) {
    if (input.kind !== 'command' || !COMMANDS.has(input.name)) return { response: {}, held: [] }
    const t = translator((await inScope(core, (scope) => groupOfChat(scope, chat)))?.rules.language)
    return { response: { screen: anonymousScreen(t, input.name), audience: 'everyone' }, held: [] }
  }
  try {
    // This takes a call to the platform, so it is made before the transaction, and only for routes that ask.
    const isChatAdmin =
      chat.kind === 'group' && asksAdmin(input) && (await adapterOf(chat.platform).isAdmin(chat, sender.userId))
    const act = async (work: Work) => {
      const scope = scopeOf(work, core.installation)
      const { learnerId, response } = await respond(scope, event, sender, { abilities, isChatAdmin })
      return { owner: learnerId, result: { response, held: work.held } }
    }
    return goesInConvoys(input) ? await convoys(act) : (await transact(core, act)).result
  } catch (error) {
    if (isOutage(error)) throw error
    const reference = randomBytes(4).toString('hex')
    log.error({ err: error, reference, platform: chat.platform, input: input.kind }, 'An action failed')
    const t = translator(sender.locale)
    const text = t('fault', { reference })
    const apology = { screen: screen({ lines: [text], buttons: [[homeButton({ t })]] }), fresh: true }
    return { response: chat.kind === 'private' ? apology : { toast: text }, held: [] }
  }
}

async function show(response: Response, responder: Responder): Promise<string | undefined> {
  const { form, toast, screen: body, fresh, audience = 'sender' } = response
  if (form) await responder.openForm(form)
  if (toast) await responder.toast(toast)
  return body && responder.show(body, { replace: !fresh, audience })
}

async function observe(scope: Scope, change: Change): Promise<void> {
  switch (change.kind) {
    case 'blocked':
    case 'unblocked':
      return setReachable(scope, change.account, change.kind === 'unblocked')
    case 'uninstalled':
      await pauseChats(scope, change)
      return setReachable(scope, change, false)
    case 'chat-moved':
      return moveChat(scope, change.chat, change.newId)
    case 'chat-left':
      return pauseChats(scope, change.chat)
  }
}
