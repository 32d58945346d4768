import type { TxScope } from '../../db/transact.ts'
import type { OutboxRow } from '../outbox/rows.ts'

export async function messageOfPost({ tx }: TxScope, { chatId, post }: OutboxRow): Promise<string | undefined> {
  if (chatId === null || post === null) return undefined
  const found = await tx
    .selectFrom('chatPosts')
    .select('message')
    .where((row) => row.and({ chatId, name: post }))
    .executeTakeFirst()
  return found?.message
}

export async function rememberPost(
  { tx, now }: TxScope,
  { chatId, post }: OutboxRow,
  message: string | undefined,
): Promise<void> {
  if (chatId === null || post === null || message === undefined) return
  await tx
    .insertInto('chatPosts')
    .values({ chatId, name: post, message, sentAt: now })
    .onConflict((conflict) => conflict.columns(['chatId', 'name']).doUpdateSet({ message, sentAt: now }))
    .execute()
}
