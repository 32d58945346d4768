import { z } from 'zod'
import type { ChatId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { findOrCreateLearner } from '../learners/begin-action.ts'
import { type ChatKey, findChat, notifyChat, rememberChat } from '../learners/chats.ts'
import type { Profile } from '../learners/identity.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { NoticeKind } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import { groupOfChat } from './chats.ts'

const POST = 'greeting'

export const greeting: NoticeKind<{ locale: string | null }> = {
  name: 'chat-greeting',
  schema: z.object({ locale: z.string().nullable() }),
  expiresAfterMs: DAY_MS,
  whenUnsure: 'drop',
  urgency: 'reply',
}

export interface Arrival {
  readonly chat: ChatKey & { readonly title?: string }
  readonly by?: Profile
  readonly locale?: string
}

/** A chat is greeted once, however often the bot is added, and not at all if it has a group already. */
export async function greetChat(scope: Scope, { chat, by, locale = by?.locale }: Arrival): Promise<void> {
  const adder = by && chat.workspace !== '' ? await findOrCreateLearner(scope, by) : undefined
  const { id: chatId } = await rememberChat(scope, chat)
  const greetings = scope.tx.insertInto('chatGreetings').values({ chatId, locale })
  const isFirst = await greetings
    .onConflict((conflict) => conflict.doNothing())
    .returning('chatId')
    .executeTakeFirst()
  if (adder)
    await scope.tx
      .updateTable('chatGreetings')
      .set({ addedBy: adder.learner.id })
      .where('chatId', '=', chatId)
      .execute()
  if (isFirst && !(await groupOfChat(scope, chatId)))
    await notifyChat(scope, chatId, greeting, { locale: locale ?? null }, { post: POST })
}

/** Edits the greeting, if the chat has one, so that it stops offering what has been done. */
export async function refreshGreeting(scope: Scope, chatId: ChatId): Promise<void> {
  const posted = await scope.tx
    .selectFrom('chatGreetings')
    .innerJoin('chatPosts', 'chatPosts.chatId', 'chatGreetings.chatId')
    .select('locale')
    .where('chatGreetings.chatId', '=', chatId)
    .where('name', '=', POST)
    .executeTakeFirst()
  if (posted) await notifyChat(scope, chatId, greeting, posted, { post: POST })
}

/** A workspace tells a bot of no channel managers, so whoever brought the bot to a channel counts as one. */
export async function addedTheBot(actor: LearnerScope, key: ChatKey): Promise<boolean> {
  const chat = await findChat(actor, key)
  const greeted =
    chat &&
    (await actor.tx.selectFrom('chatGreetings').select('addedBy').where('chatId', '=', chat.id).executeTakeFirst())
  return greeted?.addedBy === actor.learner.id
}
