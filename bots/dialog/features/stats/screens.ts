import { listDecks } from '../../../../core/decks/decks.ts'
import { levelOf, xpForLevel } from '../../../../core/habits/levels.ts'
import { cardsByDeck, NO_CARDS, PROGRESS, percentRight, progressOf } from '../../../../core/habits/stats/progress.ts'
import { xpWeek } from '../../../../core/habits/stats/xp-history.ts'
import { habitSummaryOf, masteryByDeck } from '../../../../core/habits/summary.ts'
import { pageOf } from '../../../../core/paging.ts'
import { sum } from '../../../../lib/statistics.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, italic, pageLine, pager, progressBar, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { dayText } from '../../widgets/time-text.ts'
import { showBadges } from '../quests/actions.ts'
import * as actions from './actions.ts'

const DECKS_PER_PAGE = 6

/** All that the picture shows, in words. */
export async function statsScreen(context: DialogScope, footnote?: string): Promise<Screen> {
  const { t } = context
  const { habits, days, cards, workload } = await progressOf(context)
  const { level, xp, streak, bestStreak, badges } = habits
  const recent = days.slice(-PROGRESS.accuracyDays)
  const percent = percentRight(recent)
  const active = { count: days.filter(({ answers }) => answers > 0).length, weeks: PROGRESS.activityWeeks }
  const [today = 0, tomorrow = 0] = workload
  return screen({
    lines: [
      [bold(`📊 ${t('stats-title')}`), ` · ${t('stats-level', { level, xp })}`],
      '',
      `🔥 ${t('stats-streak', { streak, best: bestStreak })}`,
      `🗓 ${t('stats-active-days', active)}`,
      `🎯 ${percent === undefined ? t('stats-no-accuracy') : t('stats-accuracy', { percent, count: sum(recent.map(({ answers }) => answers)) })}`,
      `🗂 ${t('stats-cards', { ...cards })}`,
      `📬 ${t('stats-workload', { today, tomorrow, total: sum(workload), days: workload.length })}`,
      badges.length > 0 && `🏅 ${t('stats-badges', { count: badges.length })}`,
      '',
      footnote !== undefined && italic(footnote),
    ],
    buttons: [
      [button(t('button-stats-mastery'), actions.showMastery(0)), button(t('button-stats-xp'), actions.showXp(0))],
      [button(t('button-badges'), showBadges()), button(t('button-stats-week'), actions.showWeek())],
      [homeButton(context)],
    ],
  })
}

export async function masteryScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const [points, cards] = [await masteryByDeck(context), await cardsByDeck(context)]
  const decks = (await listDecks(context))
    .map(({ id, name }) => ({ name, points: points.get(id) ?? 0, ...(cards.get(id) ?? NO_CARDS) }))
    .sort((a, b) => b.points - a.points)
  const page = pageOf(decks, index, DECKS_PER_PAGE)
  return screen({
    lines: [
      bold(`📊 ${t('stats-mastery-title')}`),
      decks.length > 0 ? italic(t('stats-mastery-rule')) : t('stats-mastery-empty'),
      ...page.items.flatMap(({ name, points: count, fresh, learning, mastered }) => {
        const total = fresh + learning + mastered
        return [
          '',
          [bold(name), ` · ${t('stats-mastery-points', { count })}`],
          `${progressBar(mastered, total)} ${t('stats-mastered-of', { mastered, total })}`,
        ]
      }),
      '',
      pageLine(t, page),
    ],
    buttons: [
      pager(t, page, actions.showMastery),
      [backButton(context, go('stats')), button(t('button-decks'), go('decks'))],
    ],
  })
}

export async function xpScreen(context: DialogScope, weeksAgo: number): Promise<Screen> {
  const { t } = context
  const [{ xp }, { days, sources, hasEarlier }] = [await habitSummaryOf(context), await xpWeek(context, weeksAgo)]
  const level = levelOf(xp)
  const most = Math.max(...days.map((day) => day.xp))
  return screen({
    lines: [
      [bold(`📊 ${t('button-stats-xp')}`), ` · ${t('stats-level', { level, xp })}`],
      t('stats-next-level', { xp: xpForLevel(level + 1) - xp, level: level + 1 }),
      '',
      ...days.map((day) => {
        const date = dayText(t, day.day, { weekday: 'short', day: 'numeric', month: 'short' })
        return `${progressBar(Math.max(0, day.xp), most, 8)} ${date} · ${t('stats-xp', { xp: day.xp })}`
      }),
      '',
      ...sources.map((source) => t(`stats-xp-${source.source}`, { xp: source.xp })),
    ],
    buttons: [
      [
        hasEarlier && button(t('button-stats-earlier'), actions.showXp(weeksAgo + 1)),
        weeksAgo > 0 && button(t('button-stats-later'), actions.showXp(weeksAgo - 1)),
      ],
      [backButton(context, go('stats'))],
    ],
  })
}
