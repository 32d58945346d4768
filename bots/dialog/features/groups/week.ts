import { type Group, loadGroup } from '../../../../core/groups/group.ts'
import { MILESTONES, type WeekProgress, weekProgress } from '../../../../core/groups/milestones.ts'
import { recordWeekViewed } from '../../../../core/groups/quest.ts'
import { asViewer, type Shown, shownRows } from '../../../../core/groups/shown.ts'
import { currentWeek } from '../../../../core/groups/week.ts'
import { pageOf } from '../../../../core/paging.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, italic, pageLine, pager, progressBar, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { spanText } from '../../widgets/time-text.ts'
import { xpLine } from '../leagues/text.ts'
import * as actions from './actions.ts'
import { isInPublic, translatorFor, withAudience, withGroupHere } from './audience.ts'
import { studyButton } from './controls.ts'

const ROWS_A_PAGE = 15

export const weekRoutes: ActionRoute[] = [
  onPress(actions.showWeek, (context, id, page) =>
    unlessRefused(loadGroup(context, id, 'take-part'), (group) =>
      weekScreen(context, group, page, (index) => actions.showWeek(id, index), [
        backButton(context, actions.openGroup(id)),
      ]),
    ),
  ),
  onPress(
    actions.weekHere,
    (context, page) =>
      withGroupHere(context, async (group) => {
        const t = translatorFor(context, group)
        // In public this screen has replaced the group's card, so it needs a way back.
        const ways = isInPublic(context) ? [backButton({ t }, actions.cardHere())] : []
        return withAudience(context, await weekScreen(context, group, page, actions.weekHere, ways))
      }),
    { inGroups: true },
  ),
]

export function milestoneLine(
  t: Translate,
  { totalXp, targets, reached }: WeekProgress,
  rules?: Group['rules'],
): string {
  if (rules?.milestones === false) return t('league-week-xp', { xp: totalXp })
  const next = targets[reached]
  if (next === undefined) return t('group-week-all', { xp: totalXp })
  return `${t('group-week-next', { xp: totalXp, target: next, count: reached + 1 })}\n${progressBar(totalXp, next)}`
}

export function contributionLine(t: Translate, shown: Shown<{ name: string; xp: number }>): string {
  return xpLine(t, shown)
}

async function weekScreen(
  context: DialogScope,
  group: Group,
  index: number,
  pagePayload: (index: number) => string,
  ways: ActionButton[],
): Promise<Screen> {
  const t = translatorFor(context, group)
  const progress = await weekProgress(context, group, await currentWeek(context, group))
  const { week, totalXp, targets, reached } = progress
  const goal = group.rules.weeklyGoalXp
  const shown = shownRows(group.rules, progress.rows, isInPublic(context) ? undefined : await asViewer(context))
  const page = pageOf(shown, index, ROWS_A_PAGE)
  if (group.rules.coins) await recordWeekViewed(context, progress)
  return screen({
    lines: [
      bold(t('group-week-title', { name: group.name })),
      milestoneLine(t, progress, group.rules),
      goal !== null && `${t('group-week-goal', { xp: totalXp, target: goal })}\n${progressBar(totalXp, goal)}`,
      '',
      ...(group.rules.milestones ? MILESTONES : []).map(({ coins, gems }, at) => {
        const xp = targets[at] ?? 0
        const text = group.rules.coins ? t('group-milestone', { xp, coins, gems }) : t('league-xp', { xp })
        return `${at < reached ? '✅' : '▫️'} ${text}`
      }),
      '',
      ...page.items.map((row) => contributionLine(t, row)),
      pageLine(t, page),
      '',
      week.closesAt > context.now &&
        italic(t('group-time-left', { span: spanText(t, week.closesAt.getTime() - context.now.getTime()) })),
    ],
    buttons: [pager(t, page, pagePayload), [...ways, studyButton(t, group.id)]],
  })
}
