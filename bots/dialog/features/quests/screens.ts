import {
  type BadgeProgress,
  eventBadgeProgress,
  milestoneBadgeProgress,
  monthBadgeProgress,
} from '../../../../core/habits/badges.ts'
import { todaysProgress } from '../../../../core/habits/daily-progress-store.ts'
import { progressOf } from '../../../../core/habits/quests/deal.ts'
import { openQuests } from '../../../../core/habits/quests/today.ts'
import { pageOf } from '../../../../core/paging.ts'
import type { Quest } from '../../../../db/tables/habits.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, italic, pageLine, pager, progressBar, screen } from '../../widgets/compose.ts'
import { backButton, firstCardsButtons, go, homeButton } from '../../widgets/navigation.ts'
import { askPhoto } from '../assistant/actions.ts'
import { bonusLines, levelText } from '../habits/lines.ts'
import { reviewTest, reviewWeak } from '../review/actions.ts'
import * as actions from './actions.ts'
import { badgeName } from './badge-text.ts'

const BADGES_A_PAGE = 15

/** Where a quest's button leads. Any other kind is advanced by whatever there is to study. */
const STARTS: Partial<Record<string, string>> = {
  learn: go('learn'),
  review: go('review'),
  game: go('play'),
  group: go('group'),
  community: go('feed'),
  photo: askPhoto(),
  accuracy: reviewTest(),
  weak: reviewWeak(),
}

export function questText(t: Translate, { kind, target }: Pick<Quest, 'kind' | 'target'>): string {
  return t(`quest-${kind}`, { count: target })
}

export function startButton({ t }: DialogScope, { kind }: Quest): ActionButton {
  const payload = STARTS[kind]
  return payload ? button(t(`quest-start-${kind}`), payload) : button(t('quest-start-study'), actions.study())
}

export async function questsScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const daily = await openQuests(context)
  const { quests, tallies, amounts } = daily
  const starts = quests.filter(({ paid }) => !paid).map((quest) => startButton(context, quest))
  const prize = { xp: amounts['xp-quest'], coins: amounts['coins-quest'] }
  return screen({
    lines: [
      bold(t('quests-title')),
      italic(t(quests.length === 0 ? 'quests-none' : starts.length > 0 ? 'quests-prize' : 'quests-all-done', prize)),
      '',
      ...quests.flatMap((quest) => {
        const done = quest.paid ? quest.target : progressOf(quest, tallies)
        return [
          `${quest.paid ? '✅' : '▫️'} ${questText(t, quest)}`,
          `${progressBar(done, quest.target)} ${done}/${quest.target}`,
        ]
      }),
      '',
      ...[monthBadgeProgress(daily), ...eventBadgeProgress(daily)].map((aim) => badgeProgressLine(t, aim)),
      `⭐ ${levelText(context, daily)}`,
      t('shop-purse', { coins: daily.habit.coins, gems: daily.habit.gems }),
      ...bonusLines(context, daily),
    ],
    buttons: [
      quests.length === 0 && firstCardsButtons(context),
      [...new Map(starts.map((start) => [start.payload, start])).values()],
      [button(t('button-badges'), actions.showBadges()), button(t('button-shop'), go('shop'))],
      [button(t('button-goal'), go('goal')), homeButton(context)],
    ],
  })
}

export async function badgesScreen(context: DialogScope, index = 0): Promise<Screen> {
  const { t } = context
  const daily = await todaysProgress(context)
  const owned = daily.habit.badges.toReversed()
  const page = pageOf(owned, index, BADGES_A_PAGE)
  const aims = [
    ...milestoneBadgeProgress(daily).flatMap(([next]) => next ?? []),
    monthBadgeProgress(daily),
    ...eventBadgeProgress(daily),
  ]
  return screen({
    lines: [
      bold(t('badges-title')),
      owned.length === 0 && t('badges-none'),
      ...page.items.map((badge) => `🏅 ${badgeName(t, badge)}`),
      pageLine(t, page),
      '',
      bold(t('badges-next')),
      ...aims.filter(({ done, target }) => done < target).map((aim) => badgeProgressLine(t, aim)),
    ],
    buttons: [pager(t, page, actions.showBadges), [backButton(context, go('quests')), homeButton(context)]],
  })
}

function badgeProgressLine(t: Translate, { done, target, ...badge }: BadgeProgress): string {
  return `${done >= target ? '🏅' : '🔒'} ${badgeName(t, badge)} · ${Math.min(done, target)}/${target}`
}
