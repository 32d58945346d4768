import type { GroupId } from '../../db/ids.ts'
import { later, MINUTE_MS } from '../../lib/clock.ts'
import { forEachConcurrently } from '../../lib/concurrency.ts'
import { sum } from '../../lib/statistics.ts'
import { grant } from '../habits/grant.ts'
import { addNews } from '../learners/news.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { chatsOf } from './chats.ts'
import { type Group, lockGroup } from './group.ts'
import { forEachLocked } from './members.ts'
import { MILESTONES, type WeekProgress, weekProgress } from './milestones.ts'
import { enforceMinimum } from './minimum.ts'
import { groupUpdateNews, groupUpdateOf, morningAfter, notifyChats } from './notices.ts'
import { currentWeek, updateWeek, type Week } from './week.ts'

const POLL_MS = 5 * MINUTE_MS
/** Long enough for an answer that was given just before the close to have been committed. */
const CLOSE_DELAY_MS = MINUTE_MS

function dueWeeks({ tx, now }: Scope) {
  return tx.selectFrom('groupWeeks').where('nextAt', '<=', now)
}

/** One transaction per group. Its weeks are read again under its lock, so each is closed once. */
export async function sweepWeeks(core: CoreDeps): Promise<void> {
  const due = await inScope(core, (scope) => dueWeeks(scope).select('groupId').distinct().execute())
  await forEachConcurrently(due, 'Some groups could not be tended', ({ groupId }) =>
    inScope(core, (scope) => sweepGroup(scope, groupId)),
  )
}

async function sweepGroup(scope: Scope, id: GroupId): Promise<void> {
  const group = await lockGroup(scope, id)
  if (!group || group.archivedAt) return
  await currentWeek(scope, group)
  const weeks = await dueWeeks(scope).selectAll().where('groupId', '=', id).orderBy('monday').execute()
  for (const week of weeks) await sweepWeek(scope, group, week)
}

async function sweepWeek(scope: Scope, group: Group, week: Week): Promise<void> {
  const { now } = scope
  const progress = await weekProgress(scope, group, week)
  const isOpen = now < week.closesAt
  const at = isOpen ? now : morningAfter(week)
  if (group.rules.milestones && progress.reached > week.milestones) await rewardMilestones(scope, group, progress, at)
  const goal = group.rules.weeklyGoalXp
  const meetsGoal = !week.goalMet && goal !== null && progress.totalXp >= goal
  if (meetsGoal) await notifyChats(scope, group, { about: 'goal', xp: goal }, { at })

  const windUpAt = later(week.closesAt, CLOSE_DELAY_MS)
  const isOver = now >= windUpAt
  if (isOver) await enforceMinimum(scope, group, progress)
  await updateWeek(scope, week, {
    milestones: progress.reached,
    goalMet: week.goalMet || meetsGoal,
    headcount: isOpen ? progress.headcount : week.headcount,
    nextAt: isOver ? null : new Date(Math.min(now.getTime() + POLL_MS, windUpAt.getTime())),
  })
}

/** Several milestones reached between two sweeps are paid one by one and announced in one message. */
async function rewardMilestones(
  scope: Scope,
  group: Group,
  { week, rows, reached }: WeekProgress,
  at: Date,
): Promise<void> {
  const fresh = group.rules.coins ? MILESTONES.slice(week.milestones, reached) : []
  const total = (part: 'coins' | 'gems'): number => sum(fresh.map((milestone) => milestone[part]))
  const event = { about: 'milestone', count: reached, coins: total('coins'), gems: total('gems') } as const
  const members = rows.filter(({ since }) => since < week.closesAt)
  // A group from before presets goes on telling each member too.
  const isPostEnough = group.rules.preset !== null && (await chatsOf(scope, group.id)).some((chat) => !chat.pausedAt)
  await forEachLocked(scope, members, async (actor) => {
    for (const [step, { coins, gems }] of fresh.entries())
      await grant(actor, `milestone:${group.id}:${week.monday}:${week.milestones + step + 1}`, { coins, gems })
    if (!isPostEnough) await addNews(actor, groupUpdateNews, groupUpdateOf(group, event))
  })
  await notifyChats(scope, group, event, { at })
}
