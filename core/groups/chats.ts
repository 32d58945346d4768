import type { ChatId, GroupId } from '../../db/ids.ts'
import { type ChatKey, type GroupChat, notifyChat } from '../learners/chats.ts'
import type { NoticeKind, NoticeOptions } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import { type Group, groupOf } from './group.ts'

/** Being in the chat is the right to see what the group shows there. An archived group is still found. */
export async function groupOfChat({ tx }: Scope, chat: ChatKey | ChatId): Promise<Group | undefined> {
  const row = await tx
    .selectFrom('groups')
    .innerJoin('groupChats', 'groupChats.groupId', 'groups.id')
    .innerJoin('chats', 'chats.id', 'groupChats.chatId')
    .selectAll('groups')
    .where((where) =>
      typeof chat === 'number'
        ? where('chats.id', '=', chat)
        : where.and({ platform: chat.platform, workspace: chat.workspace, remoteId: chat.id }),
    )
    .executeTakeFirst()
  return row && groupOf(row)
}

export function chatsOf({ tx }: Scope, groupId: GroupId): Promise<GroupChat[]> {
  return tx
    .selectFrom('chats')
    .innerJoin('groupChats', 'groupChats.chatId', 'chats.id')
    .selectAll('chats')
    .where('groupId', '=', groupId)
    .orderBy('id')
    .execute()
}

/** Writes to every bound chat. */
export async function notifyGroup<Data>(
  scope: Scope,
  group: Group,
  kind: NoticeKind<Data>,
  data: Data,
  { key, at, post }: NoticeOptions & { post?: string } = {},
): Promise<void> {
  if (group.archivedAt) return
  for (const { id } of await chatsOf(scope, group.id))
    await notifyChat(scope, id, kind, data, { key: key && `${key}:${id}`, at, post })
}
