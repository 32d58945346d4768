import type { Day } from '../learners/days.ts'
import { awardEarnedBadges, monthBadge } from './badges.ts'
import { countUp, type DailyProgress, payXp, tally } from './daily-progress.ts'
import { doneTowards, readTowards } from './goal.ts'
import { progressOf, QUESTS_A_DAY } from './quests/deal.ts'

export function questCause(day: Day, place: number): string {
  return `quest:${day}:${place}`
}

/** Pays what the day's tallies have earned and is still unpaid: the goal, then quests, then badges. */
export function payRewards(daily: DailyProgress): void {
  if (!daily.tallies.goal && doneTowards(daily.goal, daily.tallies) >= daily.goal.amount) {
    tally(daily, { goal: 1 })
    daily.achievements.push({ about: 'goal' })
  }
  if (!daily.tallies.goalRead && readTowards(daily.goal, daily.tallies) >= daily.goal.amount)
    tally(daily, { goalRead: 1 })
  for (const [place, quest] of daily.quests.entries()) {
    if (!quest.paid && progressOf(quest, daily.tallies) === quest.target) payQuest(daily, place, quest)
  }
  awardEarnedBadges(daily)
}

function payQuest(daily: DailyProgress, place: number, quest: DailyProgress['quests'][number]): void {
  const { day, amounts } = daily
  const cause = questCause(day, place)
  const coins = amounts['coins-quest']
  quest.paid = true
  const xp = payXp(daily, { cause, source: 'quests', amount: amounts['xp-quest'] })
  daily.rewards.push({ cause, coins, gems: 0 })
  countUp(daily, { quests: 1, [monthBadge(day)]: 1 })
  daily.achievements.push({ about: 'quest', kind: quest.kind, target: quest.target, xp, coins })

  if (daily.quests.filter(({ paid }) => paid).length < QUESTS_A_DAY) return
  const gems = amounts['gems-all-quests']
  daily.rewards.push({ cause: `all-quests:${day}`, coins: 0, gems })
  daily.achievements.push({ about: 'all-quests', gems })
}
