import { randomBytes } from 'node:crypto'
import type { Logger } from 'pino'
import { keepAsPost } from '../../../core/groups/cards.ts'
import { groupOfChat } from '../../../core/groups/chats.ts'
import { findOrCreateLearner, lockAccount } from '../../../core/learners/begin-action.ts'
import { loadChat } from '../../../core/learners/chats.ts'
import type { AccountKey, Platform } from '../../../core/learners/identity.ts'
import type { NoticeKind } from '../../../core/learners/outbox.ts'
import { type CoreDeps, inScope, type Scope, scopeOf } from '../../../core/scope.ts'
import type { AccountId, ChatId, OutboxId } from '../../../db/ids.ts'
import { releaseHeld } from '../../../db/outbox.ts'
import { createGroupCommit, type GroupCommit } from '../../../db/pipelining/group-commit.ts'
import { isOutage, type TxScope, transact } from '../../../db/transact.ts'
import { createKeyedMutex, type KeyedMutex } from '../../../lib/concurrency.ts'
import { createThrottle, type Throttle } from '../../../lib/throttle.ts'
import type { Adapter } from '../contract/adapter.ts'
import type { Abilities, ChatEvent, Dialog, Responder } from '../contract/port.ts'
import type { Screen } from '../contract/screen.ts'
import { anonymousScreen } from '../features/home/help.ts'
import { homeScreen } from '../features/home/home.ts'
import { LOCALES, translator } from '../i18n.ts'
import { italic, screen } from '../widgets/compose.ts'
import { homeButton } from '../widgets/navigation.ts'
import { withFormulaPicture } from '../widgets/typeset.ts'
import { observe } from './changes.ts'
import { CHAT_NOTICES, COMMANDS, commandList, NOTICES } from './registry.ts'
import { contextOf, type Response, respond } from './respond.ts'
import { asksAdmin, usesGroupCommit } from './router.ts'

export interface DialogOptions {
  readonly core: CoreDeps
  readonly log: Logger
  /** Called after a commit that may have left work in the outbox. */
  readonly onWork: () => void
  /** Called for each group commit that is rolled back. */
  readonly onRollback?: () => void
  readonly adapterOf: (platform: Platform) => Pick<Adapter, 'abilities' | 'isAdmin' | 'adminNames'>
}

/** Whom a notice is for: a learner on one of their accounts, or a group chat. */
export type NoticeTarget = { readonly accountId: AccountId } | { readonly chatId: ChatId }

export interface Notice {
  readonly kind: string
  readonly data: unknown
  readonly to: NoticeTarget
  /** The id under which the log has the failure that this notice reports. */
  readonly reference?: string | null
}

/** The dialog, as jobs see it. */
export interface NoticeRenderer {
  /** Locks the learner, if it is for one. Returns undefined if the notice is out of date and should not be sent. */
  renderNotice(scope: Scope, notice: Notice): Promise<Screen | undefined>
  noticeKind(name: string): NoticeKind | undefined
}

export function createDialog(options: DialogOptions): Dialog & NoticeRenderer {
  const { core, adapterOf } = options
  const abilitiesOf = (platform: Platform): Abilities => adapterOf(platform).abilities
  const mutex = createKeyedMutex()
  const groupCommit = createGroupCommit(core, (err) => {
    options.log.debug({ err }, 'A group commit was rolled back')
    options.onRollback?.()
  })
  const handling = { ...options, mutex, groupCommit, throttleFiles: createThrottle() }
  const exclusively = <T>(account: AccountKey, run: (scope: Scope) => Promise<T>): Promise<T> =>
    mutex(nameOf(account), () => inScope(core, run))
  return {
    locales: LOCALES,
    commands: (locale) => commandList(locale, core.installation),
    phrase: (key, locale) => translator(locale)(key),
    handle: (event, responder) => handle(handling, event, responder),
    async observe(change) {
      await inScope(core, (scope) => observe(scope, change))
      options.onWork()
    },
    suggest: (account, name, typed) =>
      exclusively(account, async (scope) => {
        const actor = await lockAccount(scope, account)
        return (actor && (await COMMANDS.get(name)?.suggest?.(actor, typed))) ?? []
      }),
    glance: (profile) =>
      exclusively(profile, async (scope) =>
        homeScreen(contextOf(await findOrCreateLearner(scope, profile), abilitiesOf(profile.platform))),
      ),
    noticeKind: (name) => (NOTICES.get(name) ?? CHAT_NOTICES.get(name))?.kind,
    async renderNotice(scope, { kind, data, to, reference }) {
      if ('chatId' in to) {
        const chat = await loadChat(scope, to.chatId)
        return chat && CHAT_NOTICES.get(kind)?.render({ ...scope, chat, abilities: abilitiesOf(chat.platform) }, data)
      }
      const actor = await lockAccount(scope, to.accountId)
      if (!actor) return undefined
      const context = contextOf(actor, abilitiesOf(actor.account.platform))
      const body = await NOTICES.get(kind)?.render(context, data)
      if (!body || !reference) return body
      return { ...body, lines: [...body.lines, [], [italic(context.t('fault-reference', { reference }))]] }
    },
  }
}

interface Handling extends DialogOptions {
  readonly mutex: KeyedMutex
  readonly groupCommit: GroupCommit
  /** A class sends its files at once, and taps must not wait behind them all. */
  readonly throttleFiles: Throttle
}

async function handle(options: Handling, event: ChatEvent, responder: Responder): Promise<void> {
  const decision = () => decide(options, event, responder.abilities)
  // One event per account at a time. Otherwise one person's flood would fill the pool with connections waiting for
  // their row lock.
  const { response, held } = await options.mutex(nameOf(event.sender), () =>
    event.input.kind === 'file' ? options.throttleFiles(decision) : decision(),
  )
  const message = await show(await withAdminNames(options, event, response), responder).catch((error: unknown) => {
    options.log.warn({ err: error, platform: event.chat.platform }, 'A reply could not be shown')
    return undefined
  })
  const { post, isFinal } = response
  if (post && message) {
    await inScope(options.core, (scope) => keepAsPost(scope, event.chat, post, message)).catch((error: unknown) => {
      options.log.warn({ err: error }, 'A post will not be kept current')
    })
  }
  await releaseHeld(options.core, held, isFinal ? undefined : message).catch((error: unknown) => {
    options.log.warn({ err: error }, 'Held work will start late')
  })
  if (held.length > 0) options.onWork()
}

/** The names take a call to the platform, so they are asked for after the transaction, and only for a refusal. */
async function withAdminNames(
  { adapterOf, log }: Handling,
  { chat }: ChatEvent,
  response: Response,
): Promise<Response> {
  if (!response.naming) return response
  const names = await adapterOf(chat.platform)
    .adminNames?.(chat)
    .catch((error: unknown) => log.warn({ err: error }, 'The admins of a chat could not be named'))
  return names?.length ? response.naming(names) : response
}

function nameOf(account: AccountKey | undefined): string {
  return [account?.platform, account?.workspace, account?.userId].join(':')
}

async function decide(
  { core, log, adapterOf, groupCommit }: Handling,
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
    const act = async (txScope: TxScope) => {
      const scope = scopeOf(txScope, core.installation)
      const { learnerId, response } = await respond(scope, event, sender, { abilities, isChatAdmin })
      return { owner: learnerId, result: { response, held: scope.held } }
    }
    return usesGroupCommit(input) ? await groupCommit(act) : (await transact(core, act)).result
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
  const { form, follow, toast, screen: body, fresh, audience = 'sender' } = response
  if (follow && responder.openPrivate) return void (await responder.openPrivate(follow))
  if (form) await responder.openForm(form)
  if (toast) await responder.toast(toast)
  return body && responder.show(await withFormulaPicture(body), { replace: !fresh, audience })
}
