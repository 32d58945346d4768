import type { ChatId } from '../../db/ids.ts'
import type { Scope } from '../scope.ts'

/** When the platform took the post, or its last edit. Nothing while it is still on its way. */
export async function postedAt({ tx }: Scope, chatId: ChatId, name: string): Promise<Date | undefined> {
  const post = await tx
    .selectFrom('chatPosts')
    .select('sentAt')
    .where((row) => row.and({ chatId, name }))
    .executeTakeFirst()
  return post?.sentAt
}
