import { z } from 'zod'
import { type ChatId, chatId, groupId } from '../../db/ids.ts'
import { DAY_MS, HOUR_MS, later } from '../../lib/clock.ts'
import { loadChat } from '../learners/chats.ts'
import { addNews, type NewsKind } from '../learners/news.ts'
import { type NoticeKind, notify } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import { groupOfChat } from './chats.ts'
import { forEachLocked, peopleOf } from './members.ts'

/** A closed chat is tried again after as long as it has been closed, within these. */
const RETRY = { soonestMs: HOUR_MS, latestMs: DAY_MS }

const schema = z.object({ groupId, group: z.string(), chatId, chat: z.string(), platform: z.string() })

export type ClosedChat = z.infer<typeof schema>

export const chatClosedNews: NewsKind<ClosedChat> = {
  name: 'chat-closed',
  schema,
  topicOf: (closed) => String(closed.chatId),
}

export const chatClosed: NoticeKind<ClosedChat> = {
  name: 'chat-closed',
  schema,
  expiresAfterMs: 7 * DAY_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
  unasked: 'warning',
  news: chatClosedNews,
}

/** After the platform has refused a post there. Tells the group's owner the first time, and says when to try again. */
export async function closeChat(scope: Scope, id: ChatId): Promise<Date | undefined> {
  const { tx, now } = scope
  await tx.selectFrom('chats').select('id').where('id', '=', id).forNoKeyUpdate().execute()
  const chat = await loadChat(scope, id)
  if (!chat) return undefined
  const pausedAt = chat.pausedAt ?? now
  const retryAt = later(now, Math.min(Math.max(now.getTime() - pausedAt.getTime(), RETRY.soonestMs), RETRY.latestMs))
  const group = await groupOfChat(scope, id)
  const isOwnerTold = chat.isOwnerTold || group !== undefined
  await tx.updateTable('chats').set({ pausedAt, retryAt, isOwnerTold }).where('id', '=', id).execute()
  if (!group || chat.isOwnerTold) return retryAt

  const closed = { groupId: group.id, group: group.name, chatId: id, chat: chat.title ?? '', platform: chat.platform }
  await forEachLocked(scope, await peopleOf(scope, group.id, ['owner']), async (owner) => {
    const isQueued = await notify(owner, { learnerId: owner.learner.id }, chatClosed, closed)
    if (!isQueued) await addNews(owner, chatClosedNews, closed)
  })
  return retryAt
}

/** After a post has arrived there. */
export async function reopenChat({ tx }: Scope, id: ChatId): Promise<void> {
  await tx
    .updateTable('chats')
    .set({ pausedAt: null, retryAt: null, isOwnerTold: false })
    .where('id', '=', id)
    .where((chat) => chat.or([chat('pausedAt', 'is not', null), chat('isOwnerTold', '=', true)]))
    .execute()
}
