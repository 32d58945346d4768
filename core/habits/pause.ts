import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { addDays, type Day, daysBetween, startOfDay } from '../learners/days.ts'
import { type LearnerScope, lockLearner, todayOf, zoneOf } from '../learners/learner.ts'
import { addNews } from '../learners/news.ts'
import { readDate } from '../learners/typed-dates.ts'
import { type Refusal, refuse } from '../refusal.ts'
import { changeMemories, MEMORY_COLUMN, type MemoryChange, toMemory } from '../scheduling/memories.ts'
import { scheduledCards } from '../scheduling/queues.ts'
import { dueAfter } from '../scheduling/schedule.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { achievementNews } from './achievements.ts'
import { todaysProgress } from './daily-progress-store.ts'
import { recountStreak } from './recount-streak.ts'

export const PAUSE_DAYS = { min: 1, max: 90 }

/** What fell due is spread over as many days as the pause took, within these. */
const SPREAD = { maxDays: 14, minCardsADay: 10 }

export interface Pause {
  readonly firstDay: Day
  readonly lastDay: Day
}

function openPauses({ tx, learner }: LearnerScope) {
  return tx
    .selectFrom('pauses')
    .select(['firstDay', 'lastDay'])
    .where('learnerId', '=', learner.id)
    .where('nextAt', 'is not', null)
}

export function currentPause(actor: LearnerScope): Promise<Pause | undefined> {
  return openPauses(actor).where('lastDay', '>=', todayOf(actor)).executeTakeFirst()
}

/** Those of the learners who were on a pause on any day from `firstDay` to `lastDay`. */
export async function pausedAmong(
  { tx }: Scope,
  ids: readonly LearnerId[],
  { firstDay, lastDay }: Pause,
): Promise<Set<LearnerId>> {
  const rows = await tx
    .selectFrom('pauses')
    .select('learnerId')
    .where(sql<boolean>`learner_id = any(${ids})`)
    .where('firstDay', '<=', lastDay)
    .where('lastDay', '>=', firstDay)
    .execute()
  return new Set(rows.map(({ learnerId }) => learnerId))
}

/** How many days, counting today, are meant by `5`, `for 2 weeks` or `until 18 March`, which is then the last of them. */
export function readPauseDays(text: string, today: Day): number | undefined {
  if (/^\d+$/.test(text.trim())) return Number(text)
  const day = readDate(text, today)
  if (!day) return undefined
  // A length ends a day later if it is read a day later, and a date does not.
  const isLength = day > today && readDate(text, addDays(today, 1)) === addDays(day, 1)
  return daysBetween(today, day) + Number(!isLength)
}

/** Today is the first of the `days`. A pause that is running gets the new end. */
export async function startPause(actor: LearnerScope, days: number): Promise<Pause | Refusal> {
  if (!Number.isInteger(days) || days < PAUSE_DAYS.min || days > PAUSE_DAYS.max)
    return refuse('pause-length', PAUSE_DAYS)
  const { day } = await todaysProgress(actor)
  const pause = {
    firstDay: (await openPauses(actor).executeTakeFirst())?.firstDay ?? day,
    lastDay: addDays(day, days - 1),
  }
  await savePause(actor, pause)
  await recountStreak(actor, day)
  return pause
}

/** After a change of zone, the pause ends with the same day on the new clock. */
export async function reschedulePause(actor: LearnerScope): Promise<void> {
  const pause = await openPauses(actor).executeTakeFirst()
  if (pause) await savePause(actor, pause)
}

async function savePause(actor: LearnerScope, { firstDay, lastDay }: Pause): Promise<void> {
  const end = { lastDay, nextAt: startOfDay(addDays(lastDay, 1), zoneOf(actor)) }
  await actor.tx
    .insertInto('pauses')
    .values({ learnerId: actor.learner.id, firstDay, ...end })
    .onConflict((conflict) => conflict.columns(['learnerId', 'firstDay']).doUpdateSet(end))
    .execute()
}

/** Early or on time. Today is an ordinary day again. */
export async function endPause(actor: LearnerScope): Promise<void> {
  const { tx, learner } = actor
  const pause = await openPauses(actor).executeTakeFirst()
  if (!pause) return
  const { day } = await todaysProgress(actor)
  const { firstDay } = pause
  const lastDay = pause.lastDay < day ? pause.lastDay : addDays(day, -1)
  const days = daysBetween(firstDay, lastDay) + 1
  const key = { learnerId: learner.id, firstDay }
  if (days <= 0)
    await tx
      .deleteFrom('pauses')
      .where((where) => where.and(key))
      .execute()
  else
    await tx
      .updateTable('pauses')
      .set({ lastDay, nextAt: null })
      .where((where) => where.and(key))
      .execute()
  await recountStreak(actor, day)
  await addNews(actor, achievementNews, { about: 'pause-over', ...(await spreadBacklog(actor, days)) })
}

export async function sweepPauses(core: CoreDeps): Promise<void> {
  const over = (scope: Scope) => scope.tx.selectFrom('pauses').select('learnerId').where('nextAt', '<=', scope.now)
  for (const { learnerId } of await inScope(core, (scope) => over(scope).execute())) {
    await inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      if (actor && (await over(scope).where('learnerId', '=', learnerId).executeTakeFirst())) await endPause(actor)
    })
  }
}

/** The least stable cards stay due, and the sturdiest wait longest. */
async function spreadBacklog(actor: LearnerScope, pausedDays: number): Promise<{ cards: number; days: number }> {
  const due = await scheduledCards(actor)
    .select(['memories.noteId', 'memories.slot', MEMORY_COLUMN])
    .where('dueAt', '<=', actor.now)
    .orderBy('stability')
    .orderBy('memories.noteId')
    .execute()
  const overDays = Math.max(1, Math.min(pausedDays, SPREAD.maxDays))
  const perDay = Math.max(SPREAD.minCardsADay, Math.ceil(due.length / overDays))
  const changes = due.flatMap(({ noteId, slot, memory }, at): MemoryChange[] => {
    const [before, waitDays] = [toMemory(memory), Math.floor(at / perDay)]
    if (!before || waitDays === 0) return []
    const after = { ...before, dueAt: dueAfter(actor.now, waitDays * DAY_MS, zoneOf(actor)) }
    return [{ noteId, slot, change: 'postpone', source: 'pause', before, after }]
  })
  await changeMemories(actor, changes)
  return { cards: due.length, days: Math.ceil(due.length / perDay) }
}
