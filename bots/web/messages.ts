import { type Selectable, sql } from 'kysely'
import type { Connection, Database } from '../../db/connect.ts'
import type { Tables } from '../../db/tables.ts'
import { type DbDeps, type TxScope, transact } from '../../db/transact.ts'
import { ROOM_ID } from './chats.ts'
import { WEB_LIMITS } from './limits.ts'
import type { Content, Message } from './wire.ts'

/** The stored chats, and the callback for when they change. */
export interface History extends DbDeps {
  changed(): void
}

export interface Place {
  readonly chatId: string
  readonly onlyFor: string | null
}

export const nextRevision = sql<number>`nextval('web_revisions')`

/** Writes are serialised, so that revisions commit in order and a reader that asks for "after 7" misses none. */
export async function writeHistory<T>(history: History, write: (work: TxScope) => Promise<T>): Promise<T> {
  const result = await transact(history, async (work) => {
    await sql`lock table web_messages in share row exclusive mode`.execute(work.tx)
    return write(work)
  })
  history.changed()
  return result
}

/** Returns the message's id. With a `key` that was used before, that is the earlier message's. */
export async function addMessage({ tx, now }: TxScope, place: Place, content: Content, key?: string): Promise<number> {
  const { id } = await tx
    .insertInto('webMessages')
    .values({ ...place, key, content: JSON.stringify(content), sentAt: now })
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ key: key ?? null }))
    .returning('id')
    .executeTakeFirstOrThrow()
  const inChat = tx.selectFrom('webMessages').select('id').where('chatId', '=', place.chatId)
  await tx
    .deleteFrom('webMessages')
    .where('id', 'in', inChat.orderBy('id', 'desc').offset(WEB_LIMITS.messagesPerChat))
    .execute()
  return id
}

export async function editMessage({ tx }: TxScope, id: number, content: Content): Promise<number> {
  await tx
    .updateTable('webMessages')
    .set({ content: JSON.stringify(content), revision: nextRevision })
    .where('id', '=', id)
    .execute()
  return id
}

export async function findBotMessage({ tx }: TxScope, chatId: string, id: number): Promise<Message | undefined> {
  const row = await tx
    .selectFrom('webMessages')
    .selectAll()
    .where('chatId', '=', chatId)
    .where('id', '=', id)
    .executeTakeFirst()
  const message = row && messageOf(row)
  return message?.content.author ? undefined : message
}

export async function lastMessageId(db: Database | Connection, chatId: string): Promise<number | undefined> {
  const last = db.selectFrom('webMessages').select('id').where('chatId', '=', chatId).orderBy('id', 'desc').limit(1)
  return (await last.executeTakeFirst())?.id
}

/** What this person can see, in their own chat and in the room, that was sent or edited after a revision. */
export async function messagesFor(db: Database, userId: string, afterRevision: number): Promise<Message[]> {
  const rows = await db
    .selectFrom('webMessages')
    .selectAll()
    .where('chatId', 'in', [userId, ROOM_ID])
    .where((row) => row.or([row('onlyFor', 'is', null), row('onlyFor', '=', userId)]))
    .where('revision', '>', afterRevision)
    .orderBy('id')
    .execute()
  return rows.map(messageOf)
}

function messageOf({ key: _key, sentAt, content, ...row }: Selectable<Tables['webMessages']>): Message {
  return { ...row, sentAt: sentAt.toISOString(), content: content as Content }
}
