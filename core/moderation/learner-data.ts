import { sql } from 'kysely'
import type { LearnerData } from '../learners/learner-data.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { COUNTED, setCounted } from './counting.ts'

export const moderationData: LearnerData = {
  tables: ['reports', 'reportBars', 'auditLog', 'featureUses'],

  /** The stricter of the two holds, for a bar as for a wish not to be counted. */
  async merge(into, from) {
    const { tx, learner } = into
    await sql`
      delete from reports where reporter_id = ${from}
      and (kind, content_id) in (select kind, content_id from reports where reporter_id = ${learner.id})`.execute(tx)
    await tx.updateTable('reports').set({ reporterId: learner.id }).where('reporterId', '=', from).execute()
    await tx.updateTable('reports').set({ authorId: learner.id }).where('authorId', '=', from).execute()
    await tx.updateTable('auditLog').set({ operatorId: learner.id }).where('operatorId', '=', from).execute()
    await tx.updateTable('auditLog').set({ learnerId: learner.id }).where('learnerId', '=', from).execute()
    await sql`
      insert into report_bars as own (learner_id, until)
      select ${learner.id}, until from report_bars where learner_id = ${from}
      on conflict (learner_id) do update set until = greatest(own.until, excluded.until)`.execute(tx)
    await sql`
      insert into feature_uses as own (learner_id, feature, last_at)
      select ${learner.id}, feature, last_at from feature_uses where learner_id = ${from}
      on conflict (learner_id, feature) do update set last_at = greatest(own.last_at, excluded.last_at)`.execute(tx)

    const other = await tx.selectFrom('learners').selectAll().where('id', '=', from).executeTakeFirstOrThrow()
    if (!preferenceOf(into, COUNTED) || !preferenceOf({ ...into, learner: other }, COUNTED))
      await setCounted(into, false)
    if (Number(other.suspendedUntil) > Number(learner.suspendedUntil)) {
      const { suspensionReason } = other
      await tx.updateTable('learners').set({ suspensionReason }).where('id', '=', learner.id).execute()
    }
  },

  /** It names no reporter and no operator, and quotes nobody else. */
  async export({ tx, learner }) {
    const reports = tx
      .selectFrom('reports')
      .select(['kind', 'contentId', 'reason', 'outcome', 'createdAt'])
      .orderBy('id')
    const acts = tx.selectFrom('auditLog').select(['act', 'at']).orderBy('id')
    return {
      reportsMade: await reports.where('reporterId', '=', learner.id).execute(),
      reportsAboutYou: await reports.select('excerpt').where('authorId', '=', learner.id).execute(),
      reportBars: await tx.selectFrom('reportBars').select('until').where('learnerId', '=', learner.id).execute(),
      moderationOfYou: await acts.where('learnerId', '=', learner.id).execute(),
      moderationByYou: await acts.where('operatorId', '=', learner.id).execute(),
      featuresUsed: await tx.selectFrom('featureUses').selectAll().where('learnerId', '=', learner.id).execute(),
    }
  },
}
