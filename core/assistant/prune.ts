import { DAY_MS, later, MINUTE_MS, SECOND_MS } from '../../lib/clock.ts'
import type { CoreDeps } from '../scope.ts'

/** A learner's day and the budget's window both end within two days. */
const KEEP_DAYS = { modelAnswers: 30, tips: 7, modelCharges: 2 }

/** Also refunds what was reserved by a process that died during its call. */
export async function pruneAssistant({ db, clock, installation }: CoreDeps): Promise<void> {
  const ago = (ms: number): Date => later(clock.now(), -ms)
  for (const table of ['modelAnswers', 'tips', 'modelCharges'] as const) {
    await db
      .deleteFrom(table)
      .where('createdAt', '<', ago(KEEP_DAYS[table] * DAY_MS))
      .execute()
  }
  const overdue = ago(installation.limits.aiSeconds * SECOND_MS + MINUTE_MS)
  await db.deleteFrom('modelCharges').where('isSettled', '=', false).where('createdAt', '<', overdue).execute()
}
