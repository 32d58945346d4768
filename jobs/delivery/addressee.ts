import type { Destination } from '../../bots/dialog/contract/adapter.ts'
import type { NoticeTarget } from '../../bots/dialog/engine/dialog.ts'
import { moveChat } from '../../core/learners/chats.ts'
import type { Platform } from '../../core/learners/identity.ts'
import type { AccountId, ChatId } from '../../db/ids.ts'
import type { Lane } from '../../db/tables/outbox.ts'
import type { TxScope } from '../../db/transact.ts'
import type { OutboxRow } from '../outbox/rows.ts'
import type { Gates } from './slots.ts'

type Address = Pick<OutboxRow, 'accountId' | 'chatId'>

/** The account or chat that an outbox row is for. The rest of delivery treats both alike. */
export interface Addressee {
  readonly target: NoticeTarget
  readonly platform: Platform
  readonly destination: Destination
  readonly gates: Gates
  /** A chat that refused a post is not tried again before this. */
  readonly retryAt?: Date | null
}

/** Undefined if the account or chat is gone, or the account takes no messages. */
export async function findAddressee(scope: TxScope, { accountId, chatId }: Address): Promise<Addressee | undefined> {
  if (chatId !== null) return chatAddressee(scope, chatId)
  return accountId === null ? undefined : accountAddressee(scope, accountId)
}

async function accountAddressee({ tx }: TxScope, accountId: AccountId): Promise<Addressee | undefined> {
  const found = await tx
    .selectFrom('accounts')
    .select(['platform', 'workspace', 'userId', 'privateChatId'])
    .where('id', '=', accountId)
    .where('pausedAt', 'is', null)
    .executeTakeFirst()
  if (!found) return undefined
  const { privateChatId, ...account } = found
  const { platform, workspace } = account
  const destination: Destination = { kind: 'account', account, chatId: privateChatId ?? undefined }
  return {
    target: { accountId },
    platform,
    destination,
    gates: gatesOf(platform, { workspace, accountId, chatId: null }),
  }
}

/** Locks the chat, so that two concurrent sends cannot both create the message of one post. */
async function chatAddressee({ tx }: TxScope, chatId: ChatId): Promise<Addressee | undefined> {
  const found = await tx
    .selectFrom('chats')
    .select(['platform', 'workspace', 'remoteId as id', 'retryAt'])
    .where('chats.id', '=', chatId)
    .forNoKeyUpdate()
    .executeTakeFirst()
  if (!found) return undefined
  const { retryAt, ...chat } = found
  const { platform, workspace } = chat
  const destination: Destination = { kind: 'chat', chat: { ...chat, kind: 'group' } }
  const gates = gatesOf(platform, { workspace, chatId, accountId: null })
  return { target: { chatId }, platform, destination, gates, retryAt }
}

export function gatesOf(lane: Lane, { workspace, accountId, chatId }: Address & { workspace: string }): Gates {
  const wide = `${lane}:${workspace}`
  return chatId === null
    ? { workspace: wide, chat: `account:${accountId}`, chatGap: 'privateChatGapMs' }
    : { workspace: wide, chat: `chat:${chatId}`, chatGap: 'groupChatGapMs' }
}

/** Keeps where a message really went: a private chat may be newly opened, and a group may have moved. */
export async function rememberChat(
  scope: TxScope,
  { target, destination }: Addressee,
  remoteId: string,
): Promise<void> {
  if (destination.kind === 'chat' && destination.chat.id !== remoteId) await moveChat(scope, destination.chat, remoteId)
  if (!('accountId' in target)) return
  await scope.tx
    .updateTable('accounts')
    .set({ privateChatId: remoteId })
    .where('id', '=', target.accountId)
    .where('privateChatId', 'is distinct from', remoteId)
    .execute()
}

/** Pauses the account and drops its queued notices, until the person writes again. Tasks still run. */
export async function pauseAccount({ tx, now }: TxScope, accountId: AccountId, lane: Platform): Promise<void> {
  await tx.updateTable('accounts').set({ pausedAt: now }).where('id', '=', accountId).execute()
  await tx
    .updateTable('outbox')
    .set({ state: 'dropped', nextAt: now })
    .where((row) => row.and({ accountId, lane }))
    .where('state', 'in', ['unpaced', 'waiting', 'relayed'])
    .execute()
}
