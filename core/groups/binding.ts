import type { ChatId, GroupId } from '../../db/ids.ts'
import { type ChatKey, findChat, type GroupChat, rememberChat } from '../learners/chats.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import { cardPosts } from './cards.ts'
import { chatsOf, groupOfChat, notifyGroup } from './chats.ts'
import { addedTheBot, refreshGreeting } from './greeting.ts'
import { lockGroup, lockGroupFor, type MyGroup } from './group.ts'
import { createGroup } from './lifecycle.ts'
import { GROUP_LIMITS } from './limits.ts'
import { record } from './log.ts'
import { groupCard } from './notices.ts'
import type { Preset } from './presets.ts'

/** The group chat that someone acts in, and whether its platform lets them manage it. */
export interface ChatAccess {
  readonly chat: ChatKey & { readonly title?: string }
  readonly isChatAdmin: boolean
}

const NOT_ADMIN = refuse('group-chat-admin')
const CHAT_TAKEN = refuse('group-chat-taken')

/** Whether they may give the chat a group. */
export async function maySetUp(actor: LearnerScope, { chat, isChatAdmin }: ChatAccess): Promise<boolean> {
  return isChatAdmin || (await addedTheBot(actor, chat))
}

/** Remembering the chat locks its row, so of two admins who start at once the second finds it taken. */
export async function createGroupInChat(
  actor: LearnerScope,
  access: ChatAccess,
  name: string,
  preset?: Preset,
): Promise<MyGroup | Refusal> {
  if (!(await maySetUp(actor, access))) return NOT_ADMIN
  const chat = await rememberChat(actor, access.chat)
  if ((await groupOfChat(actor, chat.id))?.archivedAt === null) return CHAT_TAKEN
  const group = await createGroup(actor, name, preset)
  if (!isRefusal(group)) await bind(actor, group.id, chat)
  return group
}

/**
 * Needs both the chat's admin right and the group's. A chat has one group, but an archived one is unbound to make room.
 */
export async function bindChat(actor: LearnerScope, id: GroupId, access: ChatAccess): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-chats')
  if (isRefusal(group)) return group
  if (!(await maySetUp(actor, access))) return NOT_ADMIN
  const chat = await rememberChat(actor, access.chat)
  const holder = await groupOfChat(actor, chat.id)
  if (holder && !holder.archivedAt) return holder.id === id ? group : CHAT_TAKEN
  const limit = GROUP_LIMITS.chats
  if ((await chatsOf(actor, id)).length >= limit) return refuse('group-chat-limit', { limit })
  await bind(actor, id, chat)
  await refreshGreeting(actor, chat.id)
  return group
}

async function bind(actor: LearnerScope, groupId: GroupId, chat: GroupChat): Promise<void> {
  await actor.tx
    .insertInto('groupChats')
    .values({ chatId: chat.id, groupId })
    .onConflict((conflict) => conflict.column('chatId').doUpdateSet({ groupId }))
    .execute()
  await record(actor, groupId, { kind: 'bound', name: chat.title ?? chat.platform })
}

export async function unbindChat(actor: LearnerScope, id: GroupId, chatId: ChatId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-chats')
  if (isRefusal(group)) return group
  const chat = (await chatsOf(actor, id)).find((each) => each.id === chatId)
  if (!chat) return NOT_FOUND
  await unbind(actor, id, chat)
  return group
}

/** Either side may end it: a chat's admin needs no role in the group. */
export async function freeChat(actor: LearnerScope, id: GroupId, access: ChatAccess): Promise<Refusal | undefined> {
  if (!access.isChatAdmin) return NOT_ADMIN
  await lockGroup(actor, id)
  const chat = await findChat(actor, access.chat)
  if (!chat || (await groupOfChat(actor, chat.id))?.id !== id) return NOT_FOUND
  await unbind(actor, id, chat)
  return undefined
}

async function unbind(actor: LearnerScope, groupId: GroupId, chat: GroupChat): Promise<void> {
  await actor.tx.deleteFrom('groupChats').where('chatId', '=', chat.id).execute()
  await record(actor, groupId, { kind: 'unbound', name: chat.title ?? chat.platform })
}

/**
 * Posts the group's card after a set-up that was finished elsewhere. Each chat gets one message, however often this is
 * called.
 */
export async function presentGroup(actor: LearnerScope, id: GroupId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-chats')
  if (!isRefusal(group)) await notifyGroup(actor, group, groupCard, { groupId: id }, { post: cardPosts(id).first })
  return group
}
