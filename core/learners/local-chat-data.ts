import { sql } from 'kysely'
import { z } from 'zod'
import type { LearnerScope } from './learner.ts'
import type { LearnerData } from './learner-data.ts'
import { listAccounts } from './linked-accounts.ts'

const stored = z.object({
  author: z.object({ userId: z.string() }).optional(),
  files: z.array(z.object({ hash: z.string() })),
})

/** Other platforms keep their own chat history. The local chat's is in this database. */
export const localChatData: LearnerData = {
  tables: ['webMessages'],

  /** Messages name an account's user id, which a merge leaves as it is. */
  async merge() {},

  export: async (actor) => ({ localChat: await ownMessages(actor) }),

  async erase(actor) {
    const messages = await ownMessages(actor)
    const ids = messages.map((message) => message.id)
    const hashes = messages.flatMap((message) => stored.parse(message.content).files.map((file) => file.hash))
    await sql`delete from web_messages where id = any(${ids})`.execute(actor.tx)
    await sql`
      delete from web_files where hash = any(${hashes})
      and not exists (select from web_messages where strpos(content::text, hash) > 0)`.execute(actor.tx)
  },
}

/** Their private chat, and in the room what they wrote or alone were shown. */
async function ownMessages(actor: LearnerScope): Promise<{ id: number; content: unknown }[]> {
  const userIds = (await listAccounts(actor)).filter(({ platform }) => platform === 'web').map(({ userId }) => userId)
  if (userIds.length === 0) return []
  // The author is read here, as PostgreSQL cannot look inside JSON that holds a NUL. Each chat's length is capped.
  const messages = await actor.tx
    .selectFrom('webMessages')
    .select(['id', 'chatId', 'onlyFor', 'content', 'sentAt'])
    .orderBy('id')
    .execute()
  return messages.filter(({ chatId, onlyFor, content }) =>
    [chatId, onlyFor, stored.parse(content).author?.userId].some((userId) => userId && userIds.includes(userId)),
  )
}
