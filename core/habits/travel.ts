import { json } from '../../db/json.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import type { DailyProgress } from './daily-progress.ts'
import { recountStreak } from './recount-streak.ts'
import { daysFrom } from './streak.ts'

/**
 * A move eastwards can turn the learner's day into the next at a stroke. The new day then carries on from the one that
 * was `left`, with the same quests and caps, and neither of them can break the streak.
 */
export async function carryDayOver(actor: LearnerScope, left: DailyProgress): Promise<void> {
  const today = todayOf(actor)
  if (today === left.day) return
  const { tx, learner } = actor
  const { answers: _countedForTheStreak, ...tallies } = left.tallies
  await tx
    .insertInto('habitDays')
    .values(daysFrom(left.day, today).map((day) => ({ learnerId: learner.id, day, excuse: 'travel' as const })))
    .onConflict((conflict) => conflict.columns(['learnerId', 'day']).doUpdateSet({ excuse: 'travel' }))
    .execute()
  await tx
    .updateTable('habitDays')
    .set({ tallies: json(tallies), quests: json(left.quests) })
    .where((where) => where.and({ learnerId: learner.id, day: today }))
    .execute()
  await recountStreak(actor, today)
}
