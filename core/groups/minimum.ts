import { pausedAmong } from '../habits/pause.ts'
import { addDays } from '../learners/days.ts'
import type { Scope } from '../scope.ts'
import { offeredDecks } from './assigned.ts'
import type { Group } from './group.ts'
import { expel } from './leaving.ts'
import { countEvents, record } from './log.ts'
import { forEachLocked, updatePerson } from './members.ts'
import type { WeekProgress } from './milestones.ts'
import { morningAfter, notifyOfUpdate } from './notices.ts'
import type { Week } from './week.ts'

/** One of these events, during a week or since, excuses it: members could not know what was required. */
const EXCUSING_EVENTS = [
  { kind: 'rule', rule: 'minimum' },
  { kind: 'rule', rule: 'onlyAssignedDecks' },
  { kind: 'restored' },
] as const

/** Judges a week that has closed. A week that is excused neither adds to a run of short weeks nor ends it. */
export async function enforceMinimum(scope: Scope, group: Group, { week, rows }: WeekProgress): Promise<void> {
  const { minimum } = group.rules
  if (!minimum || !(await wasFair(scope, group, week))) return
  const judged = rows.filter(({ role, since }) => role === 'member' && since <= week.opensAt)
  const days = { firstDay: week.monday, lastDay: addDays(week.monday, 6) }
  const away = await pausedAmong(
    scope,
    judged.map(({ learnerId }) => learnerId),
    days,
  )

  for (const member of judged)
    if (member.xp >= minimum.xp && member.shortWeeks > 0) await updatePerson(scope, member, { shortWeeks: 0 })
  const short = judged.filter(({ xp, learnerId }) => xp < minimum.xp && !away.has(learnerId))
  await forEachLocked(scope, short, async (actor, member) => {
    const shortWeeks = member.shortWeeks + 1
    const facts = { xp: member.xp, minimum: minimum.xp, weeksLeft: minimum.weeks - shortWeeks }
    const isOut = facts.weeksLeft <= 0
    await notifyOfUpdate(
      actor,
      group,
      member,
      { about: isOut ? 'dropped' : 'short', ...facts },
      { at: morningAfter(week) },
    )
    if (!isOut) return updatePerson(scope, member, { shortWeeks })
    await expel(actor, group.id)
    await record(scope, group.id, { kind: 'removed' }, member.learnerId)
  })
}

/** A week is excused if the bot was down during it, or if no deck counted. */
async function wasFair(scope: Scope, group: Group, week: Week): Promise<boolean> {
  if (week.headcount === 0) return false
  if (group.rules.onlyAssignedDecks && (await offeredDecks(scope, group.id)).length === 0) return false
  for (const upset of EXCUSING_EVENTS)
    if ((await countEvents(scope, group.id, upset, { since: week.opensAt })) > 0) return false
  return true
}
