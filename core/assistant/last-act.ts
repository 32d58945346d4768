import type { LearnerScope } from '../learners/learner.ts'

/**
 * A number that changes with everything the learner does. While it stays the same, the last screen is still the
 * newest. The rate limit moves this instant on at each act, so it costs the tap path nothing.
 */
export async function lastAct({ tx, learner }: LearnerScope): Promise<number> {
  const row = await tx.selectFrom('learners').select('restedAt').where('id', '=', learner.id).executeTakeFirstOrThrow()
  return row.restedAt.getTime()
}
