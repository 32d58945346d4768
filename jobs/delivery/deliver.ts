import type { Adapter, SendOutcome } from '../../bots/dialog/contract/adapter.ts'
import type { Screen } from '../../bots/dialog/contract/screen.ts'
import type { NoticeRenderer } from '../../bots/dialog/engine/dialog.ts'
import { withFormulaPicture } from '../../bots/dialog/widgets/typeset.ts'
import { closeChat, reopenChat } from '../../core/groups/closed-chats.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import type { NoticeKind } from '../../core/learners/outbox.ts'
import { inScope, type Scope, scopeOf } from '../../core/scope.ts'
import { type TxScope, transact } from '../../db/transact.ts'
import { later } from '../../lib/clock.ts'
import { createKeyedMutex } from '../../lib/concurrency.ts'
import type { JobDeps } from '../deps.ts'
import { transactWithRetry } from '../outbox/retry.ts'
import {
  backOff,
  claim,
  defer,
  expireBy,
  type JobPayload,
  mark,
  type OutboxRow,
  postpone,
  referenceOf,
} from '../outbox/rows.ts'
import { type Addressee, findAddressee, pauseAccount, rememberChat } from './addressee.ts'
import { missedItsSlot, shutGate, shutUntil } from './pacing.ts'
import { messageOfPost, rememberPost } from './posts.ts'
import { leaveAsNews, prepareUnasked, type UnaskedMessage } from './unasked.ts'

const DELIVERY = {
  /** After more sends of unknown outcome than this, a notice is not sent again. */
  maxUnsureSends: { drop: 0, repeat: 2 },
  /**
   * A platform's transient errors are retried until the notice expires. An error in our own rendering gets only these
   * tries.
   */
  renderTries: 8,
  busyMessageWaitMs: 250,
  /** Rendering a reminder costs as much as several taps, so a backlog of them must not run all at once. */
  bulkRenderConcurrency: 2,
}

const bulkRenderLimit = createKeyedMutex()

interface RenderedNotice {
  readonly row: OutboxRow
  readonly to: Addressee
  readonly screen: Screen
  readonly replace: string | undefined
  readonly kind: NoticeKind
  readonly onSent?: UnaskedMessage['onSent']
}

/** One attempt at one notice: render it and mark it begun, send it outside any transaction, and record the outcome. */
export async function deliver(deps: JobDeps, adapter: Adapter, payload: JobPayload, isBulk: boolean): Promise<void> {
  const { core, dialog } = deps
  const log = deps.log.child({ reference: referenceOf(payload.id), lane: adapter.platform })
  const render = () => inScope(core, (scope) => begin(scope, dialog, payload))
  const rendered = await (isBulk
    ? bulkRenderLimit(String(payload.id % DELIVERY.bulkRenderConcurrency), render)
    : render()
  ).catch(async (err) => {
    log.error({ err }, 'A notice could not be rendered')
    await transact(core, (scope) => recordRenderFailure(scope, payload))
  })
  if (!rendered) return

  const { row, to, screen, replace } = rendered
  const outcome = await adapter
    .send(to.destination, await withFormulaPicture(screen), { key: `notice-${row.id.toString(36)}`, replace })
    .catch((err): SendOutcome => {
      log.error({ err }, 'An adapter threw while sending')
      return { kind: 'unsure', cause: 'exception' }
    })
  deps.onSend?.(adapter.platform, outcome.kind)
  if (outcome.kind !== 'sent') {
    log[outcome.kind === 'gone' ? 'info' : 'warn']({ notice: row.kind, outcome }, 'A notice was not delivered')
  }
  await transactWithRetry(core, (scope) => record(scopeOf(scope, core.installation), rendered, outcome))
}

async function begin(scope: Scope, dialog: NoticeRenderer, payload: JobPayload): Promise<RenderedNotice | undefined> {
  const row = await claim(scope, payload)
  if (!row) return undefined
  const to = await findAddressee(scope, row)
  if (!to || (row.expiresAt && row.expiresAt < scope.now)) return void mark(scope, row, 'dropped')
  const kind = dialog.noticeKind(row.kind)
  // Throwing retries it: during a rolling upgrade, a newer process may know this kind.
  if (!kind) throw new Error(`No notice is called ${row.kind}`)
  if (row.doubts > DELIVERY.maxUnsureSends[kind.whenUnsure]) return void mark(scope, row, 'dropped')

  if (to.retryAt && to.retryAt > scope.now) return void (await defer(scope, row, to.retryAt))
  const notBefore = await mustWaitUntil(scope, row, to)
  if (notBefore) return void (await postpone(scope, row, notBefore))

  const replace = row.message ?? (await messageOfPost(scope, row))
  // An edit calls nobody. It still waits for quiet hours, since it is sent anew if its message is gone.
  const unasked = kind.unasked && replace ? 'announcement' : kind.unasked
  if (unasked) {
    const message = await prepareUnasked(scope, dialog, to.target, { row, kind, unasked })
    if (message) mark(scope, row, 'begun')
    return message && { row, to, kind, replace, ...message }
  }
  const { data, reference } = row
  const screen = await dialog.renderNotice(scope, { kind: row.kind, data, reference, to: to.target })
  mark(scope, row, screen ? 'begun' : 'dropped')
  return screen && { row, to, kind, replace, screen }
}

async function mustWaitUntil(scope: TxScope, row: OutboxRow, to: Addressee): Promise<Date | undefined> {
  const shut = await shutUntil(scope, to.gates)
  if (shut) return shut
  if (missedItsSlot(row, scope.now)) return scope.now
  return (await isMessageBusy(scope, row)) ? later(scope.now, DELIVERY.busyMessageWaitMs) : undefined
}

/** A newer screen must not be overwritten by an older one, such as a task's progress, that is still on its way. */
async function isMessageBusy({ tx }: TxScope, { accountId, message, chatId, post }: OutboxRow): Promise<boolean> {
  if (message === null && post === null) return false
  const other = await tx
    .selectFrom('outbox')
    .select('id')
    .where((row) => row.and({ ...(post === null ? { accountId, message } : { chatId, post }), state: 'begun' }))
    .executeTakeFirst()
  return other !== undefined
}

async function record(scope: Scope, rendered: RenderedNotice, outcome: SendOutcome): Promise<void> {
  const { row, to, kind } = rendered
  switch (outcome.kind) {
    case 'sent':
      await rememberChat(scope, to, outcome.chatId)
      await rememberPost(scope, row, outcome.message)
      if (row.chatId !== null) await reopenChat(scope, row.chatId)
      await rendered.onSent?.(scope)
      return mark(scope, row, 'done')
    case 'wait': {
      const until = later(scope.now, outcome.afterMs)
      await shutGate(scope, outcome.everywhere ? to.gates.workspace : to.gates.chat, until)
      return postpone(scope, row, until)
    }
    case 'retry':
      if (outcome.safeForMs && kind.whenUnsure === 'drop')
        await expireBy(scope, row, later(scope.now, outcome.safeForMs))
      return backOff(scope, row, { unsure: false })
    case 'unsure':
      return backOff(scope, row, { unsure: true })
    case 'gone':
      return recordGone(scope, rendered)
    case 'rejected':
      return mark(scope, row, 'failed')
  }
}

/** A chat's post waits for the next try. What a person cannot be sent is left for their next screen, if it can be. */
async function recordGone(scope: Scope, { row, to: { target, platform }, kind }: RenderedNotice): Promise<void> {
  if ('chatId' in target) {
    const retryAt = await closeChat(scope, target.chatId)
    return retryAt ? defer(scope, row, retryAt) : mark(scope, row, 'dropped')
  }
  const actor = kind.news && row.learnerId && (await lockLearner(scope, row.learnerId))
  if (actor) await leaveAsNews(actor, { row, kind })
  await pauseAccount(scope, target.accountId, platform)
  mark(scope, row, 'dropped')
}

async function recordRenderFailure(scope: TxScope, payload: JobPayload): Promise<void> {
  const row = await claim(scope, payload)
  if (!row) return
  if (row.attempts + 1 < DELIVERY.renderTries) await backOff(scope, row, { unsure: false })
  else mark(scope, row, 'failed')
}
