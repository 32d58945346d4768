import type { GroupId } from '../../db/ids.ts'
import { type ChatKey, notifyChat } from '../learners/chats.ts'
import type { Scope } from '../scope.ts'
import { groupCard } from './notices.ts'

/** A chat's first card, which may be pinned, and the one that was last asked for there. Both are kept current. */
export function cardPosts(id: GroupId): { first: string; latest: string } {
  return { first: `group:${id}`, latest: `group:${id}:latest` }
}

/** Edits the cards that the group's chats already have. It posts no new one. */
export async function refreshCards(scope: Scope, groupId: GroupId): Promise<void> {
  const posts = await scope.tx
    .selectFrom('chatPosts')
    .innerJoin('groupChats', 'groupChats.chatId', 'chatPosts.chatId')
    .select(['chatPosts.chatId', 'name'])
    .where('groupId', '=', groupId)
    .where('name', 'in', Object.values(cardPosts(groupId)))
    .execute()
  for (const { chatId, name } of posts) await notifyChat(scope, chatId, groupCard, { groupId }, { post: name })
}

/** Makes a reply that the whole chat saw the message of this post, so that a later notice edits it. */
export async function keepAsPost({ tx, now }: Scope, chat: ChatKey, name: string, message: string): Promise<void> {
  const known = tx
    .selectFrom('chats')
    .select((row) => ['id', row.val(name).as('name'), row.val(message).as('message'), row.val(now).as('sentAt')])
    .where((row) => row.and({ platform: chat.platform, workspace: chat.workspace, remoteId: chat.id }))
  await tx
    .insertInto('chatPosts')
    .columns(['chatId', 'name', 'message', 'sentAt'])
    .expression(known)
    .onConflict((conflict) => conflict.columns(['chatId', 'name']).doUpdateSet({ message, sentAt: now }))
    .execute()
}
