import { type Selectable, sql } from 'kysely'
import type { ChatId } from '../../db/ids.ts'
import { enqueue } from '../../db/outbox.ts'
import type { OutboxTables } from '../../db/tables/outbox.ts'
import type { TxScope } from '../../db/transact.ts'
import { later } from '../../lib/clock.ts'
import type { Scope } from '../scope.ts'
import type { Platform } from './identity.ts'
import type { NoticeKind, NoticeOptions } from './outbox.ts'

export type GroupChat = Selectable<OutboxTables['chats']>

/** Names a group chat as its platform does. */
export interface ChatKey {
  readonly platform: Platform
  readonly workspace: string
  readonly id: string
}

export async function rememberChat(scope: Scope, chat: ChatKey & { title?: string }): Promise<GroupChat> {
  const { platform, workspace, id, title } = chat
  await resumeChat(scope, chat)
  return scope.tx
    .insertInto('chats')
    .values({ platform, workspace, remoteId: id, title })
    .onConflict((conflict) => conflict.columns(['platform', 'workspace', 'remoteId']).doUpdateSet({ title, platform }))
    .returningAll()
    .executeTakeFirstOrThrow()
}

/** Being added to a chat, or used there, suggests that the bot can write there again: what waits is tried at once. */
export async function resumeChat({ tx, now }: TxScope, { platform, workspace, id }: ChatKey): Promise<void> {
  await sql`
    with resumed as (
      update chats set paused_at = null, retry_at = null
      where (platform, workspace, remote_id) = (${platform}, ${workspace}, ${id}) and paused_at is not null
      returning id
    )
    update outbox set next_at = ${now} from resumed
    where chat_id = resumed.id and state in ('unpaced', 'waiting') and is_deferred and next_at > ${now}`.execute(tx)
}

export function findChat({ tx }: TxScope, { platform, workspace, id }: ChatKey): Promise<GroupChat | undefined> {
  return tx
    .selectFrom('chats')
    .selectAll()
    .where((chat) => chat.and({ platform, workspace, remoteId: id }))
    .executeTakeFirst()
}

export function loadChat({ tx }: Scope, id: ChatId): Promise<GroupChat | undefined> {
  return tx.selectFrom('chats').selectAll().where('id', '=', id).executeTakeFirst()
}

/**
 * If the chat is already stored under its new id, that row is kept, and the old one is paused at its next failed send.
 */
export async function moveChat(scope: TxScope, from: ChatKey, newId: string): Promise<void> {
  const chat = await findChat(scope, from)
  if (!chat || (await findChat(scope, { ...from, id: newId }))) return
  await scope.tx.updateTable('chats').set({ remoteId: newId, pausedAt: null }).where('id', '=', chat.id).execute()
}

/** Without an id, it applies to the whole workspace. */
export async function pauseChats(
  { tx, now }: Scope,
  { platform, workspace, id }: Omit<ChatKey, 'id'> & { id?: string },
): Promise<void> {
  await tx
    .updateTable('chats')
    .set({ pausedAt: now })
    .where('pausedAt', 'is', null)
    .where((chat) => chat.and({ platform, workspace, ...(id !== undefined && { remoteId: id }) }))
    .execute()
}

/** Notices under the same `post` share one message: the first sends it, and each later one takes its place. */
export async function notifyChat<Data>(
  scope: Scope,
  chatId: ChatId,
  kind: NoticeKind<Data>,
  data: Data,
  { key, at = scope.now, post }: NoticeOptions & { post?: string } = {},
): Promise<void> {
  const chat = await loadChat(scope, chatId)
  if (!chat) return
  const timing = { bulk: kind.urgency === 'bulk', notBefore: at, expiresAt: later(at, kind.expiresAfterMs) }
  await enqueue(scope, { lane: chat.platform, kind: kind.name, data, key, chatId, post, ...timing })
}
