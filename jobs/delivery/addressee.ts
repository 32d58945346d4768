import type { Destination } from '../../bots/dialog/adapter.ts'
import type { AccountKey } from '../../core/learners/identity.ts'
import type { AccountId } from '../../db/ids.ts'
import type { Work } from '../../db/transact.ts'
import type { Gates } from './slots.ts'

/** Whom an outbox row is for. The rest of delivery does not look inside. */
export interface Addressee {
  readonly accountId: AccountId
  readonly account: AccountKey
  readonly destination: Destination
  readonly gates: Gates
}

/** Nobody, where the account is gone or takes no messages. */
export async function findAddressee({ tx }: Work, accountId: AccountId | null): Promise<Addressee | undefined> {
  if (accountId === null) return undefined
  const found = await tx
    .selectFrom('accounts')
    .select(['platform', 'workspace', 'userId', 'privateChatId'])
    .where('id', '=', accountId)
    .where('pausedAt', 'is', null)
    .executeTakeFirst()
  if (!found) return undefined
  const { privateChatId, ...account } = found
  const destination: Destination = { kind: 'account', account, chatId: privateChatId ?? undefined }
  return { accountId, account, destination, gates: gatesOf(account) }
}

export function gatesOf({ platform, workspace, userId }: AccountKey): Gates {
  const wide = `${platform}:${workspace}`
  return { workspace: wide, chat: `${wide}:user:${userId}`, chatGap: 'privateChatGapMs' }
}

export async function rememberChat({ tx }: Work, { accountId }: Addressee, chatId: string): Promise<void> {
  await tx
    .updateTable('accounts')
    .set({ privateChatId: chatId })
    .where('id', '=', accountId)
    .where('privateChatId', 'is distinct from', chatId)
    .execute()
}

/** Nothing more is sent to them until they write again. Their tasks still run. */
export async function pause({ tx, now }: Work, { accountId, account }: Addressee): Promise<void> {
  await tx.updateTable('accounts').set({ pausedAt: now }).where('id', '=', accountId).execute()
  await tx
    .updateTable('outbox')
    .set({ state: 'dropped', nextAt: now })
    .where((row) => row.and({ accountId, lane: account.platform }))
    .where('state', 'in', ['unpaced', 'waiting', 'relayed'])
    .execute()
}
