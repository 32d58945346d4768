import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { later, MINUTE_MS } from '../../lib/clock.ts'
import { forEachConcurrently } from '../../lib/concurrency.ts'
import { morningAfter } from '../groups/notices.ts'
import { afterQuietHours } from '../groups/rules.ts'
import { startTask } from '../learners/outbox.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { closeDivisions } from './close-divisions.ts'
import { drawSummary } from './job-kinds.ts'
import { findLeague, type League, OPEN_LEAGUE } from './league.ts'
import { seatNewcomers, unseated } from './seating.ts'
import { awaitsLastWeek, followGroupWeeks, type LeagueWeek, lockWeek, runningWeek, setStage } from './weeks.ts'

const CLOSING = {
  /** Long enough for an answer that began before the close to have taken its learner's lock. */
  graceMs: MINUTE_MS,
  /** A locked learner cannot answer, so each transaction closes only this many divisions. */
  divisionsAtOnce: 50,
  learnersAtOnce: 1000,
}

/** Closes every week that is over, the oldest first. One that fails holds up no other league. */
export async function closeWeeks(core: CoreDeps): Promise<void> {
  const over = await inScope(core, async (scope) => {
    await followGroupWeeks(scope)
    return scope.tx
      .selectFrom('leagueWeeks')
      .selectAll()
      .where('stage', '<>', 'closed')
      .where('closesAt', '<=', later(scope.now, -CLOSING.graceMs))
      .orderBy('closesAt')
      .execute()
  })
  const byLeague = new Map<LeagueWeek['groupId'], LeagueWeek[]>()
  for (const week of over) byLeague.set(week.groupId, [...(byLeague.get(week.groupId) ?? []), week])
  await forEachConcurrently([...byLeague.values()], 'Some league weeks could not be closed', async (weeks) => {
    for (const week of weeks) await closeWeek(core, week)
  })
}

/** Opens the open league's week and seats its newcomers. That league is too large to do this when someone views it. */
export async function maintainOpenLeague(scope: Scope): Promise<void> {
  const anyone = await scope.tx.selectFrom('leaguePlayers').select('learnerId').limit(1).executeTakeFirst()
  if (anyone) await seatNewcomers(scope, OPEN_LEAGUE, await runningWeek(scope, OPEN_LEAGUE))
}

async function closeWeek(core: CoreDeps, week: LeagueWeek): Promise<void> {
  if (week.stage === 'open') await waitForAnswers(core, week)
  while (await inScope(core, (scope) => takeStep(scope, week)));
}

/**
 * An answer in progress holds its learner's lock and may be their first XP, so this waits for unseated entrants' locks.
 * Seated ones are locked when their division closes.
 */
async function waitForAnswers(core: CoreDeps, week: LeagueWeek): Promise<void> {
  const ids = await inScope(core, async (scope) => {
    const league = await findLeague(scope, week.groupId)
    if (!league) return []
    const query = sql<{ learnerId: LearnerId }>`select learner_id from ${unseated(scope, league, week)} entrant`
    return (await query.execute(scope.tx)).rows.map(({ learnerId }) => learnerId)
  })
  for (let at = 0; at < ids.length; at += CLOSING.learnersAtOnce) {
    const batch = ids.slice(at, at + CLOSING.learnersAtOnce)
    await inScope(core, ({ tx }) =>
      sql`select from learners where id = any(${batch}) order by id for share`.execute(tx),
    )
  }
}

/**
 * Under the week's lock, does the next part of the close and commits it with the mark that it is done. So any worker
 * can take any step, and none is taken twice. Returns whether there is more.
 */
async function takeStep(scope: Scope, seen: LeagueWeek): Promise<boolean> {
  const week = await lockWeek(scope, seen)
  const league = week && (await findLeague(scope, week.groupId))
  if (!week || !league || week.stage === 'closed' || (await awaitsLastWeek(scope, week))) return false
  if (league.id !== null && (league.archivedAt || !league.rules.ranking)) {
    await setStage(scope, week, 'closed')
    return false
  }
  if (week.stage === 'open') {
    await seatNewcomers(scope, league, week)
    await setStage(scope, week, 'closing')
    return true
  }
  const open = await scope.tx
    .selectFrom('divisions')
    .select('id')
    .where((division) => division.and({ weekId: week.id, isSettled: false }))
    .orderBy('number')
    .limit(CLOSING.divisionsAtOnce)
    .execute()
  const ids = open.map(({ id }) => id)
  await (ids.length > 0 ? closeDivisions(scope, league, week, ids) : finish(scope, league, week))
  return ids.length > 0
}

/** The summary is drawn when it is due to be posted, since a stored picture is not kept for long. */
async function finish(scope: Scope, league: League, week: LeagueWeek): Promise<void> {
  await setStage(scope, week, 'closed')
  if (league.id === null) return
  const soonest = new Date(Math.max(morningAfter(week).getTime(), scope.now.getTime()))
  const notBefore = afterQuietHours(league.rules, soonest)
  await startTask(scope, drawSummary, { groupId: league.id, monday: week.monday }, { notBefore })
}
