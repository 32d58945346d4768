import type { Day } from '../learners/days.ts'
import { awardEarnedBadges, monthBadge } from './badges.ts'
import { doneTowards, readTowards } from './goal.ts'
import { progressOf, QUESTS_A_DAY } from './quests/deal.ts'
import { countUp, payXp, type Sheet, tally } from './sheet.ts'

export function questCause(day: Day, place: number): string {
  return `quest:${day}:${place}`
}

/** Pays whatever the sheet's tallies have earned and has not been paid: the goal, then quests, then badges. */
export function settle(sheet: Sheet): void {
  if (!sheet.tallies.goal && doneTowards(sheet.goal, sheet.tallies) >= sheet.goal.amount) {
    tally(sheet, { goal: 1 })
    sheet.cheers.push({ about: 'goal' })
  }
  if (!sheet.tallies.goalRead && readTowards(sheet.goal, sheet.tallies) >= sheet.goal.amount)
    tally(sheet, { goalRead: 1 })
  for (const [place, quest] of sheet.quests.entries()) {
    if (!quest.paid && progressOf(quest, sheet.tallies) === quest.target) payQuest(sheet, place, quest)
  }
  awardEarnedBadges(sheet)
}

function payQuest(sheet: Sheet, place: number, quest: Sheet['quests'][number]): void {
  const { day, amounts } = sheet
  const cause = questCause(day, place)
  const coins = amounts['coins-quest']
  quest.paid = true
  const xp = payXp(sheet, { cause, source: 'quests', amount: amounts['xp-quest'] })
  sheet.rewards.push({ cause, coins, gems: 0 })
  countUp(sheet, { quests: 1, [monthBadge(day)]: 1 })
  sheet.cheers.push({ about: 'quest', kind: quest.kind, target: quest.target, xp, coins })

  if (sheet.quests.filter(({ paid }) => paid).length < QUESTS_A_DAY) return
  const gems = amounts['gems-all-quests']
  sheet.rewards.push({ cause: `all-quests:${day}`, coins: 0, gems })
  sheet.cheers.push({ about: 'all-quests', gems })
}
