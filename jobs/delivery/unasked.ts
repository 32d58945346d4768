import type { Screen } from '../../bots/dialog/contract/screen.ts'
import type { NoticeRenderer, NoticeTarget } from '../../bots/dialog/engine/dialog.ts'
import { asOneMessage } from '../../bots/dialog/features/reminders/as-one.ts'
import { chatAsReader, countCall } from '../../core/groups/chat-reader.ts'
import { groupOfChat } from '../../core/groups/chats.ts'
import { findGroup } from '../../core/groups/group.ts'
import { hasWorkToday } from '../../core/habits/days-work.ts'
import { countMessage, learnerAsReader } from '../../core/habits/quiet/learner-reader.ts'
import {
  farewellOf,
  ignoredDaysAfter,
  mayGoAlong,
  QUIET,
  type Reader,
  RULES,
  whenToSend,
} from '../../core/habits/quiet/policy.ts'
import { loadChat } from '../../core/learners/chats.ts'
import { type LearnerScope, lockLearner } from '../../core/learners/learner.ts'
import { addNews, isNewsWaiting, withdrawNews } from '../../core/learners/news.ts'
import type { NoticeKind, Unasked } from '../../core/learners/outbox.ts'
import type { Scope } from '../../core/scope.ts'
import { later } from '../../lib/clock.ts'
import { defer, mark, type OutboxRow, REQUEUED_STATE } from '../outbox/rows.ts'

const PENDING = ['unpaced', 'waiting', 'relayed'] as const

interface Queued {
  readonly row: OutboxRow
  readonly kind: NoticeKind
  readonly unasked: Unasked
}

export interface UnaskedMessage {
  readonly screen: Screen
  /** Records what follows from its having arrived. */
  onSent(scope: Scope): Promise<void>
}

interface Audience {
  readonly reader: Reader
  readonly locale: string | null
  readonly actor?: LearnerScope
}

/**
 * Applies the quiet policy to a notice that is due. Returns the message, with all else that waits for the same reader
 * in it. Otherwise the row has been dropped or put off.
 */
export async function prepareUnasked(
  scope: Scope,
  dialog: NoticeRenderer,
  to: NoticeTarget,
  first: Queued,
): Promise<UnaskedMessage | undefined> {
  const { row, unasked } = first
  const audience = await audienceOf(scope, first)
  if (!audience) return void mark(scope, row, 'dropped')
  const { reader, actor, locale } = audience
  if (wasSeenAsNews(actor, first)) return void mark(scope, row, 'done')
  const verdict = whenToSend(unasked, reader, scope.now)
  if (verdict !== 'send') {
    if (actor) await leaveAsNews(actor, first)
    const mayWait = verdict !== 'drop' && !(row.expiresAt && row.expiresAt < verdict.waitUntil)
    return void (mayWait ? await defer(scope, row, verdict.waitUntil) : mark(scope, row, 'dropped'))
  }

  const render = async (notice: Queued) => {
    const screen = await dialog.renderNotice(scope, { kind: notice.row.kind, data: notice.row.data, to })
    return screen ? [{ ...notice, screen }] : []
  }
  const parts = await render(first)
  if (parts.length === 0) return void mark(scope, row, 'dropped')
  for (const other of await companionsOf(scope, dialog, first, audience)) parts.push(...(await render(other)))
  const others = parts.slice(1).map((part) => part.row.id)
  // They go by themselves after all, should this message fail.
  if (others.length > 0) await setAside(scope, others)

  const isCall = !actor && unasked === 'call'
  const due = actor ? await countMessage(actor, reader, row.id) : farewellOf(reader)
  const farewell = RULES[unasked].thinsOut ? due : undefined
  const rank = (part: Queued): number => Object.keys(RULES).indexOf(part.unasked)
  const screens = parts.toSorted((a, b) => rank(a) - rank(b)).map((part) => part.screen)
  return {
    screen: asOneMessage(screens, { locale, place: reader.place, farewell }),
    async onSent(after) {
      if (isCall && row.chatId !== null) await countCall(after, row.chatId, ignoredDaysAfter(reader))
      if (others.length > 0)
        await after.tx
          .updateTable('outbox')
          .set({ state: 'done', nextAt: after.now })
          .where('id', 'in', others)
          .execute()
      for (const { kind, row: sent } of parts) {
        const learner = kind.news && sent.learnerId && (await lockLearner(after, sent.learnerId))
        if (learner && kind.news) await withdrawNews(learner, kind.news, sent.data)
      }
    },
  }
}

/** A notice that was put off is among the news already. */
export async function leaveAsNews(actor: LearnerScope, { row, kind }: Omit<Queued, 'unasked'>): Promise<void> {
  if (kind.news && !row.isDeferred) await addNews(actor, kind.news, row.data)
}

function wasSeenAsNews(actor: LearnerScope | undefined, { row, kind }: Queued): boolean {
  return !!actor && !!kind.news && row.isDeferred && !isNewsWaiting(actor, kind.news, row.data)
}

async function audienceOf(scope: Scope, { row, unasked }: Queued): Promise<Audience | undefined> {
  if (row.chatId !== null) {
    const [chat, group] = [await loadChat(scope, row.chatId), await groupOfChat(scope, row.chatId)]
    if (!chat || !group) return undefined
    const reader = await chatAsReader(scope, { group, chat }, { unasked, isPost: row.post !== null })
    return { reader, locale: group.rules.language }
  }
  const actor = row.learnerId === null ? undefined : await lockLearner(scope, row.learnerId)
  if (!actor) return undefined
  const reader = { ...(await learnerAsReader(actor, unasked, row.id)), group: await groupSpanOf(scope, row) }
  return { reader, actor, locale: actor.learner.locale }
}

async function groupSpanOf(scope: Scope, { groupId }: OutboxRow): Promise<Reader['group']> {
  return groupId === null ? undefined : (await findGroup(scope, groupId))?.rules
}

/** A post is edited later, which would wipe out whatever went with it. In a chat, a call stands alone too. */
async function companionsOf(
  scope: Scope,
  dialog: NoticeRenderer,
  first: Queued,
  { reader, actor }: Audience,
): Promise<Queued[]> {
  const { tx, now } = scope
  const { id, accountId, chatId, post } = first.row
  if (post !== null || (!actor && first.unasked === 'call')) return []
  const rows = await tx
    .selectFrom('outbox')
    .selectAll()
    .where((row) => row.and({ ...(actor ? { accountId } : { chatId }), bulk: true, doubts: 0 }))
    .where('id', '<>', id)
    .where('post', 'is', null)
    .where('state', 'in', PENDING)
    .where('expiresAt', '>=', now)
    .where((row) => row.or([row('isDeferred', '=', true), row('nextAt', '<=', later(now, QUIET.coincideMs))]))
    .orderBy('id')
    .forUpdate()
    .execute()
  const companions: Queued[] = []
  for (const row of rows) {
    const kind = dialog.noticeKind(row.kind)
    if (!kind?.unasked) continue
    const other = { row, kind, unasked: kind.unasked }
    const needsNoCall = RULES[other.unasked].asksToStudy && !(actor && (await hasWorkToday(actor)))
    const group = await groupSpanOf(scope, row)
    if (!wasSeenAsNews(actor, other) && mayGoAlong(other.unasked, { ...reader, needsNoCall, group }, now))
      companions.push(other)
  }
  return companions
}

async function setAside({ tx, now }: Scope, ids: readonly OutboxRow['id'][]): Promise<void> {
  await tx
    .updateTable('outbox')
    .set((row) => ({ state: REQUEUED_STATE, turn: row('turn', '+', 1), nextAt: later(now, QUIET.coincideMs) }))
    .where('id', 'in', ids)
    .execute()
}
