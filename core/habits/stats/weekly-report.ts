import { z } from 'zod'
import { DAY_MS } from '../../../lib/clock.ts'
import { addDays, type Day, mondayOf, nextOccurrence } from '../../learners/days.ts'
import { type LearnerScope, lockLearner, todayOf, zoneOf } from '../../learners/learner.ts'
import { type NoticeKind, notify } from '../../learners/outbox.ts'
import { type CoreDeps, inScope, type Scope } from '../../scope.ts'
import { currentPause } from '../pause.ts'
import { type Week, weekFrom } from './week.ts'

/** Monday morning. The quiet policy may put it off. */
const REPORT = { weekday: 1, time: 9 * 60 }

export const weeklyReport: NoticeKind<{ firstDay: Day }> = {
  name: 'weekly-report',
  schema: z.object({ firstDay: z.iso.date() }),
  expiresAfterMs: 2 * DAY_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
  unasked: 'update',
}

export async function wantsReport({ tx, learner }: LearnerScope): Promise<boolean> {
  const row = await tx
    .selectFrom('weeklyReports')
    .select('nextAt')
    .where('learnerId', '=', learner.id)
    .executeTakeFirst()
  return row !== undefined
}

export async function setReport(actor: LearnerScope, isWanted: boolean): Promise<void> {
  const { tx, learner, now } = actor
  if (!isWanted) return void (await tx.deleteFrom('weeklyReports').where('learnerId', '=', learner.id).execute())
  const nextAt = nextOccurrence(REPORT.time, zoneOf(actor), now, [REPORT.weekday])
  await tx
    .insertInto('weeklyReports')
    .values({ learnerId: learner.id, nextAt })
    .onConflict((conflict) => conflict.column('learnerId').doUpdateSet({ nextAt }))
    .execute()
}

/** After a change of zone. */
export async function rescheduleReport(actor: LearnerScope): Promise<void> {
  if (await wantsReport(actor)) await setReport(actor, true)
}

/** Returns undefined during a pause. Of several empty weeks in a row, only the first is reported. */
export async function weekToReport(actor: LearnerScope, firstDay: Day): Promise<Week | undefined> {
  if (!(await wantsReport(actor)) || (await currentPause(actor))) return undefined
  const week = await weekFrom(actor, firstDay)
  const isAway = week.activeDays === 0 && (await weekFrom(actor, addDays(firstDay, -7))).activeDays === 0
  return isAway ? undefined : week
}

export async function sweepReports(core: CoreDeps): Promise<void> {
  const due = ({ tx, now }: Scope) => tx.selectFrom('weeklyReports').selectAll().where('nextAt', '<=', now)
  for (const { learnerId } of await inScope(core, (scope) => due(scope).execute())) {
    await inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      const report = await due(scope).where('learnerId', '=', learnerId).executeTakeFirst()
      if (!actor || !report) return
      const firstDay = addDays(mondayOf(todayOf(actor)), -7)
      await notify(actor, { learnerId }, weeklyReport, { firstDay }, { key: `weekly-report:${learnerId}:${firstDay}` })
      await setReport(actor, true)
    })
  }
}
