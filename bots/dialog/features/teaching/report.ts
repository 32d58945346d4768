import { changeRules } from '../../../../core/groups/change-rules.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { nudge } from '../../../../core/teaching/nudge.ts'
import { reportOf } from '../../../../core/teaching/report.ts'
import { withdrawWork } from '../../../../core/teaching/set-work.ts'
import { loadWork } from '../../../../core/teaching/work.ts'
import type { WorkId } from '../../../../db/tables/teaching.ts'
import { DAY_MS, later } from '../../../../lib/clock.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import { danger, headed, primary } from '../../widgets/compose.ts'
import { confirmScreen } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { workListScreen } from './list.ts'
import { filesScreen, membersScreen, reportScreen } from './report-screens.ts'
import { workName } from './text.ts'

export const reportRoutes: ActionRoute[] = [
  onPress(actions.showMembers, (context, id, page) =>
    unlessRefused(reportOf(context, id), (report) => membersScreen(context, report, page)),
  ),
  onPress(actions.sendReport, (context, id) =>
    unlessRefused(reportOf(context, id), (report) => ({ screen: filesScreen(context, report), fresh: true })),
  ),
  onPress(actions.askToShare, (context, id) =>
    unlessRefused(loadWork(context, id, 'change-rules'), ({ group }) =>
      unlessRefused(changeRules(context, group.id, { ownerSeesResults: true }), () =>
        showReport(context, id, context.t('work-asked')),
      ),
    ),
  ),
  onPress(actions.askNudge, (context, id) =>
    unlessRefused(loadWork(context, id, 'set-work'), ({ work }) => {
      const isNew = work.setAt > later(context.now, -DAY_MS)
      const yes = primary(context.t('work-button-nudge-yes'), actions.nudge(id))
      return confirmScreen(
        context,
        [context.t('work-ask-nudge'), isNew && `⚠️ ${context.t('group-work-is-new')}`],
        yes,
        actions.openWork(id),
      )
    }),
  ),
  onPress(actions.nudge, async (context, id) => (await nudge(context, id)) ?? showReport(context, id)),
  onPress(actions.askWithdraw, (context, id) =>
    unlessRefused(loadWork(context, id, 'set-work'), ({ work }) => {
      const { t } = context
      const yes = danger(t('work-button-withdraw'), actions.withdraw(id))
      return confirmScreen(context, [t('work-ask-withdraw', { work: workName(work) })], yes, actions.openWork(id))
    }),
  ),
  onPress(actions.withdraw, (context, id) =>
    unlessRefused(withdrawWork(context, id), async ({ group }) =>
      headed([context.t('work-withdrawn')], await workListScreen(context, group)),
    ),
  ),
]

export function showReport(context: DialogScope, id: WorkId, head?: string): Promise<Reply> {
  return unlessRefused(reportOf(context, id), (report) => headed([head], reportScreen(context, report)))
}
