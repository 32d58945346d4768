import { DAY_MS, later } from '../../../lib/clock.ts'
import type { CoreDeps } from '../../scope.ts'

/** Undo needs the saved draft, so this is also how long an import can be undone. */
const DRAFT_DAYS = 7
const EXPORT_DAYS = 1
/** One draft may have 50,000 rows. */
const DRAFTS_PER_STATEMENT = 20

export async function pruneDrafts({ db, clock }: CoreDeps): Promise<void> {
  const ago = (days: number): Date => later(clock.now(), -days * DAY_MS)
  await db.deleteFrom('exports').where('createdAt', '<', ago(EXPORT_DAYS)).execute()
  const batch = db
    .selectFrom('drafts')
    .select('id')
    .where('touchedAt', '<', ago(DRAFT_DAYS))
    .limit(DRAFTS_PER_STATEMENT)
  for (let deleted = DRAFTS_PER_STATEMENT; deleted === DRAFTS_PER_STATEMENT; ) {
    const result = await db.deleteFrom('drafts').where('id', 'in', batch).executeTakeFirstOrThrow()
    deleted = Number(result.numDeletedRows)
  }
}
