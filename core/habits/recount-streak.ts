import { sql } from 'kysely'
import { addDays, type Day } from '../learners/days.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { countStreak, daysFrom } from './streak.ts'

/** For when past days have changed. Gaps before `finalUpTo` were already considered for a freeze, and are not again. */
export async function recountStreak({ tx, learner }: LearnerScope, finalUpTo: Day): Promise<void> {
  const days = await tx
    .selectFrom('habitDays')
    .select(['day', 'excuse', sql<boolean>`tallies ? 'answers'`.as('isStudied')])
    .where('learnerId', '=', learner.id)
    .execute()
  const pauses = await tx.selectFrom('pauses').selectAll().where('learnerId', '=', learner.id).execute()
  const counted = countStreak(
    days.filter(({ isStudied }) => isStudied).map(({ day }) => day),
    [
      ...days.filter(({ excuse }) => excuse).map(({ day }) => day),
      ...pauses.flatMap(({ firstDay, lastDay }) => daysFrom(firstDay, lastDay)),
    ],
  )
  const isAlive = (counted.safeThrough ?? '') >= addDays(finalUpTo, -1)
  await tx
    .updateTable('habits')
    .set({ ...counted, streak: isAlive ? counted.streak : 0 })
    .where('learnerId', '=', learner.id)
    .execute()
}
