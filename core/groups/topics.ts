import { sql } from 'kysely'
import type { ChatKey } from '../learners/chats.ts'
import type { Scope } from '../scope.ts'

/** Those of the chats that are known, and their forum topics. A topic's id is its chat's, a colon and the topic. */
export async function withTopics({ tx }: Scope, chats: readonly ChatKey[]): Promise<ChatKey[]> {
  const [first] = chats
  if (!first) return []
  const ids = chats.map(({ id }) => id)
  return tx
    .selectFrom('chats')
    .select(['platform', 'workspace', 'remoteId as id'])
    .where((chat) => chat.and({ platform: first.platform, workspace: first.workspace }))
    .where(sql<boolean>`(remote_id = any(${ids}) or split_part(remote_id, ':', 1) = any(${ids}))`)
    .orderBy('chats.id')
    .execute()
}
