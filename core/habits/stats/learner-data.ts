import type { LearnerData } from '../../learners/learner-data.ts'
import { setReport, wantsReport } from './weekly-report.ts'

export const weeklyReportData: LearnerData = {
  tables: ['weeklyReports'],
  async merge(into, from) {
    const { numDeletedRows } = await into.tx
      .deleteFrom('weeklyReports')
      .where('learnerId', '=', from)
      .executeTakeFirst()
    if (numDeletedRows > 0) await setReport(into, true)
  },
  export: async (actor) => ({ weeklyReport: await wantsReport(actor) }),
}
