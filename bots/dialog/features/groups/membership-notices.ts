import { loadGroup } from '../../../../core/groups/group.ts'
import { type LeaderUpdate, leaderNews, leaderNotice } from '../../../../core/groups/leader-notices.ts'
import { findPerson } from '../../../../core/groups/members.ts'
import {
  joinedNews,
  leftChatNews,
  reportClosedNews,
  warningNews,
  warningNotice,
} from '../../../../core/groups/membership-news.ts'
import { noteWarningSeen } from '../../../../core/groups/minimum.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type NewsRoute, type NoticeRoute, onNews, onNotice } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { button, primary, screen } from '../../widgets/compose.ts'
import { commandText } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { stopMessagesButton } from './controls.ts'

export const membershipNews: NewsRoute[] = [
  onNews(joinedNews, (context, { group, isAsked }) => [
    context.t('group-join-joined', { name: group }),
    isAsked && ` ${context.t('group-join-unshared', { command: commandText(context, 'group') })}`,
  ]),
  onNews(leftChatNews, ({ t }, facts) => t('group-left-chat', facts)),
  onNews(reportClosedNews, ({ t }, facts) => t('group-report-closed', facts)),
  onNews(leaderNews, ({ t }, update) => leaderText(t, update)),
  onNews(
    warningNews,
    ({ t }, warning) => t('group-news-short', warning),
    (context, { groupId }) => noteWarningSeen(context, groupId),
  ),
]

export const membershipNotices: NoticeRoute[] = [
  onNotice(leaderNotice, leaderScreen),
  onNotice(warningNotice, async (context, warning) => {
    const { t, learner } = context
    const { groupId } = warning
    if (!(await findPerson(context, groupId, learner.id))?.shortWeeks) return undefined
    return screen({
      lines: [t('group-news-short', warning)],
      buttons: [[primary(t('group-button-study'), actions.study(groupId)), stopMessagesButton(t, groupId)]],
    })
  }),
]

function leaderText(t: Translate, { group, matter }: LeaderUpdate): string {
  if (matter.about === 'report') return t('group-leader-report', { group })
  if (matter.about === 'left-chat') return t('group-leader-left-chat', { group, name: matter.name })
  return (['removed', 'unwarned'] as const)
    .filter((list) => matter[list].length > 0)
    .map((list) => t(`group-leader-${list}`, { group, names: matter[list].join(', ') }))
    .join('\n')
}

async function leaderScreen(context: DialogScope, update: LeaderUpdate): Promise<Screen | undefined> {
  const { t } = context
  const { groupId, matter } = update
  if (isRefusal(await loadGroup(context, groupId, 'manage-members'))) return undefined
  const lines = [leaderText(t, update)]
  if (matter.about === 'report')
    return screen({ lines, buttons: [[primary(t('group-button-open'), actions.showReports(groupId, 0))]] })
  const members = button(t('group-button-members'), actions.showPeople(groupId, 'members', 0))
  if (matter.about === 'minimum') return screen({ lines, buttons: [[members]] })
  if (!(await findPerson(context, groupId, matter.learnerId))) return undefined
  const remove = button(t('group-button-remove'), actions.confirmMemberAction(groupId, matter.learnerId, 'remove'))
  return screen({ lines, buttons: [[remove, members]] })
}
