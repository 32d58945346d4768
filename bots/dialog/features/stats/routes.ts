import { drawProgress, progressDrawn } from '../../../../core/habits/stats/job-kinds.ts'
import { weekFrom } from '../../../../core/habits/stats/week.ts'
import { setReport, weeklyReport, weekToReport } from '../../../../core/habits/stats/weekly-report.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { addDays } from '../../../../core/learners/days.ts'
import { todayOf } from '../../../../core/learners/learner.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onNotice, onPress } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { headed } from '../../widgets/compose.ts'
import * as actions from './actions.ts'
import { reportScreen } from './report.ts'
import { masteryScreen, statsScreen, xpScreen } from './screens.ts'

export const stats: Feature = {
  commands: [
    {
      name: 'stats',
      async run(context) {
        const { t } = context
        await startTask(context, drawProgress, null, { asker: askerOf(context) })
        // No buttons yet: the picture will replace this message, and with it any screen that they had opened.
        return { ...(await statsScreen(context, t('stats-drawing'))), buttons: [] }
      },
    },
  ],

  actions: [
    onPress(actions.showMastery, masteryScreen),
    onPress(actions.showXp, xpScreen),
    onPress(actions.showWeek, lastSevenDays),
    onPress(actions.setReport, async (context, on) => {
      await setReport(context, on === 1)
      return headed([context.t(on ? 'week-turned-on' : 'week-turned-off')], await lastSevenDays(context))
    }),
  ],

  notices: [
    onNotice(progressDrawn, async (context, { hash }) => {
      const { t } = context
      const [picture] = await attachmentsOf(context, hash ? [{ hash, kind: 'picture' }] : [])
      if (!picture) return statsScreen(context, t('stats-not-drawn'))
      const attachment = { ...picture, name: `deckhand-${todayOf(context)}.png`, description: t('stats-picture') }
      return { ...(await statsScreen(context)), attachments: [attachment] }
    }),
    onNotice(weeklyReport, async (context, { firstDay }) => {
      const week = await weekToReport(context, firstDay)
      return week && reportScreen(context, week)
    }),
  ],
}

async function lastSevenDays(context: DialogScope): Promise<Screen> {
  return reportScreen(context, await weekFrom(context, addDays(todayOf(context), -6)))
}
