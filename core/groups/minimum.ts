import type { GroupId } from '../../db/ids.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { pausedAmong } from '../habits/pause.ts'
import { addDays, type Day } from '../learners/days.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { addNews } from '../learners/news.ts'
import { deliveredAt, notify } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import { offeredDecks } from './assigned.ts'
import type { Group } from './group.ts'
import { tellLeaders } from './leader-notices.ts'
import { expel } from './leaving.ts'
import { countEvents, record } from './log.ts'
import { forEachLocked, updatePerson } from './members.ts'
import { warningNews, warningNotice } from './membership-news.ts'
import type { WeekProgress } from './milestones.ts'
import { morningAfter, notifyOfUpdate } from './notices.ts'
import type { Contribution, Week } from './week.ts'

/** One of these events, during a week or since, excuses it: members could not know what was required. */
const EXCUSING_EVENTS = [
  { kind: 'rule', rule: 'minimum' },
  { kind: 'rule', rule: 'onlyAssignedDecks' },
  { kind: 'restored' },
] as const

/** A warning counts only if it arrived in time to act on it. */
const LEAST_NOTICE_MS = 2 * DAY_MS

/**
 * Judges a week that has closed. A week that is excused neither adds to a run of short weeks nor ends it. Nobody is
 * removed whom no warning has reached.
 */
export async function enforceMinimum(scope: Scope, group: Group, { week, rows }: WeekProgress): Promise<void> {
  const { minimum } = group.rules
  if (!minimum) return
  const members = rows.filter(({ role, since }) => role === 'member' && since <= week.opensAt)
  const judged = await withDeliveries(scope, members, addDays(week.monday, -7))
  if (!(await wasFair(scope, group, week))) return
  const days = { firstDay: week.monday, lastDay: addDays(week.monday, 6) }
  const away = await pausedAmong(
    scope,
    judged.map(({ learnerId }) => learnerId),
    days,
  )

  for (const member of judged)
    if (member.xp >= minimum.xp && member.shortWeeks > 0) await updatePerson(scope, member, { shortWeeks: 0 })
  const short = judged.filter(({ xp, learnerId }) => xp < minimum.xp && !away.has(learnerId))
  const [removed, unwarned]: [string[], string[]] = [[], []]
  const at = morningAfter(week)
  await forEachLocked(scope, short, async (actor, member) => {
    const shortWeeks = member.shortWeeks + 1
    const warnedAt = shortWeeks > 1 ? member.warnedAt : null
    const facts = { xp: member.xp, minimum: minimum.xp, weeksLeft: Math.max(1, minimum.weeks - shortWeeks) }
    if (shortWeeks >= minimum.weeks && warnedAt && later(warnedAt, LEAST_NOTICE_MS) <= week.closesAt) {
      await notifyOfUpdate(actor, group, member, { about: 'dropped', ...facts, weeksLeft: 0 }, { at })
      await expel(actor, group.id)
      await record(scope, group.id, { kind: 'removed' }, member.learnerId)
      return removed.push(member.name)
    }
    if (shortWeeks === minimum.weeks) unwarned.push(member.name)
    await updatePerson(scope, member, { shortWeeks, warnedAt })
    const warning = { groupId: group.id, group: group.name, ...facts }
    if (!member.takesMessages) return addNews(actor, warningNews, warning)
    const options = { key: warningKey(member, week.monday), at, groupId: group.id }
    return notify(actor, { learnerId: member.learnerId }, warningNotice, warning, options)
  })
  if (removed.length + unwarned.length === 0) return
  const owners = rows.filter(({ role }) => role === 'owner')
  await tellLeaders(scope, group, owners, { about: 'minimum', removed, unwarned }, { key: week.monday, at })
}

/** For when a warning has been shown at the top of the member's screen. */
export async function noteWarningSeen({ tx, now, learner }: LearnerScope, groupId: GroupId): Promise<void> {
  await tx
    .updateTable('groupMembers')
    .set({ warnedAt: now })
    .where((member) => member.and({ groupId, learnerId: learner.id }))
    .where('warnedAt', 'is', null)
    .execute()
}

function warningKey({ groupId, learnerId }: Contribution, monday: Day): string {
  return `minimum:${groupId}:${learnerId}:${monday}`
}

/** Stores when that week's warnings arrived as messages, since the outbox soon forgets. */
async function withDeliveries(scope: Scope, members: readonly Contribution[], monday: Day): Promise<Contribution[]> {
  const checked: Contribution[] = []
  for (const member of members) {
    const isAwaited = member.shortWeeks > 0 && member.warnedAt === null
    const warnedAt = isAwaited ? await deliveredAt(scope, warningKey(member, monday)) : undefined
    if (warnedAt) await updatePerson(scope, member, { warnedAt })
    checked.push(warnedAt ? { ...member, warnedAt } : member)
  }
  return checked
}

/** A week is excused if the bot was down during it, or if no deck counted. */
async function wasFair(scope: Scope, group: Group, week: Week): Promise<boolean> {
  if (week.headcount === 0) return false
  if (group.rules.onlyAssignedDecks && (await offeredDecks(scope, group.id)).length === 0) return false
  for (const upset of EXCUSING_EVENTS)
    if ((await countEvents(scope, group.id, upset, { since: week.opensAt })) > 0) return false
  return true
}
