import type { GroupId } from '../../../db/ids.ts'
import { type Group, lockGroupFor, type MyGroup } from '../../groups/group.ts'
import { addDays, type Day, dayOf, nextOccurrence } from '../../learners/days.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../../refusal.ts'
import type { Scope } from '../../scope.ts'
import { DRILL_LIMITS, drillDayAt } from './drill.ts'
import { schedulesOf } from './schedules.ts'

/** Days on which none of a group's drills is posted, both ends included. */
export interface Break {
  readonly firstDay: Day
  readonly lastDay: Day
}

/** `pause` runs from today to the day before `day`. `skip` is that day alone, or else the next drill's. */
export type BreakChange =
  | { readonly kind: 'pause'; readonly day: Day }
  | { readonly kind: 'skip'; readonly day?: Day }
  | { readonly kind: 'resume' }

/** Those that are not over, the first first. */
export function breaksOf({ tx, now }: Scope, { id, rules }: Group): Promise<Break[]> {
  return tx
    .selectFrom('drillBreaks')
    .select(['firstDay', 'lastDay'])
    .where('groupId', '=', id)
    .where('lastDay', '>=', dayOf(now, rules.timeZone))
    .orderBy('firstDay')
    .orderBy('lastDay')
    .execute()
}

export function isInBreak(breaks: readonly Break[], day: Day): boolean {
  return breaks.some(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay)
}

/** The next days that will have a drill. */
export async function comingDrillDays(scope: Scope, group: Group, count: number): Promise<Day[]> {
  const { timeZone } = group.rules
  const breaks = await breaksOf(scope, group)
  const days = (await schedulesOf(scope, group)).flatMap(({ time, weekdays }) => {
    const own: Day[] = []
    for (let at = scope.now; own.length < count; ) {
      at = nextOccurrence(time, timeZone, at, weekdays)
      if (!isInBreak(breaks, drillDayAt(at, timeZone))) own.push(drillDayAt(at, timeZone))
    }
    return own
  })
  return [...new Set(days)].sort().slice(0, count)
}

/** A new pause replaces the one that is running, and `resume` ends every break. A drill that is open stays open. */
export async function changeBreaks(
  actor: LearnerScope,
  groupId: GroupId,
  change: BreakChange,
): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, groupId, 'manage-drills')
  if (isRefusal(group)) return group
  const stored = actor.tx.deleteFrom('drillBreaks').where('groupId', '=', groupId)
  if (change.kind === 'resume') {
    await stored.execute()
    return group
  }
  const [next] = await comingDrillDays(actor, group, 1)
  if (!next) return refuse('drill-no-schedule')
  const today = dayOf(actor.now, group.rules.timeZone)
  const { kind, day = next } = change
  const days = kind === 'pause' ? { firstDay: today, lastDay: addDays(day, -1) } : { firstDay: day, lastDay: day }
  if (days.lastDay < today || day > addDays(today, DRILL_LIMITS.breakDays))
    return refuse('drill-break-date', { limit: DRILL_LIMITS.breakDays })

  await stored.where(kind === 'pause' ? 'firstDay' : 'lastDay', kind === 'pause' ? '<=' : '<', today).execute()
  await actor.tx
    .insertInto('drillBreaks')
    .values({ groupId, ...days })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return group
}
