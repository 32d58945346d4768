import type { Database } from '../../db/connect.ts'
import type { OutboxState } from '../../db/tables/outbox.ts'
import type { DbDeps } from '../../db/transact.ts'
import { DAY_MS, later } from '../../lib/clock.ts'

const KEEP_MS = {
  /** A row's idempotency key blocks a repeat for this long. It is over a week, so that weekly keys hold. */
  finishedRows: 10 * DAY_MS,
  failedRows: 30 * DAY_MS,
  chatPosts: 30 * DAY_MS,
  /** Telegram has the longest redelivery window, of one day. */
  seenUpdates: 3 * DAY_MS,
}
const BATCH_ROWS = 5000

export async function pruneOutbox({ db, clock }: DbDeps): Promise<void> {
  const now = clock.now()
  // Drops expired notices. No worker would, if their platform has been turned off.
  await db
    .updateTable('outbox')
    .set({ state: 'dropped', nextAt: now })
    .where('state', 'in', ['unpaced', 'waiting', 'relayed'])
    .where('expiresAt', '<', now)
    .execute()
  await deleteRows(db, ['done', 'dropped'], later(now, -KEEP_MS.finishedRows))
  await deleteRows(db, ['failed'], later(now, -KEEP_MS.failedRows))
  await db.deleteFrom('seenUpdates').where('seenAt', '<', later(now, -KEEP_MS.seenUpdates)).execute()
  await db
    .deleteFrom('chatPosts')
    .where('sentAt', '<', later(now, -KEEP_MS.chatPosts))
    // A group's card may be pinned, and is kept current for as long as the chat is known.
    .where('name', 'not like', 'group:%')
    .execute()
  await db.deleteFrom('paceGates').where('freeAt', '<', now).execute()
}

async function deleteRows(db: Database, states: OutboxState[], endedBefore: Date): Promise<void> {
  const batch = db
    .selectFrom('outbox')
    .select('id')
    .where('state', 'in', states)
    .where('nextAt', '<', endedBefore)
    .limit(BATCH_ROWS)
  for (let deleted = BATCH_ROWS; deleted === BATCH_ROWS; ) {
    const result = await db.deleteFrom('outbox').where('id', 'in', batch).executeTakeFirstOrThrow()
    deleted = Number(result.numDeletedRows)
  }
}
