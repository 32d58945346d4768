import type { LearnerScope } from '../learners/learner.ts'

/**
 * A timestamp that changes with every action of the learner. While it is unchanged, their last screen is still the
 * newest. It is the rate limiter's `restedAt`, which each action updates anyway, so taps need no extra write.
 */
export async function lastActionMs({ tx, learner }: LearnerScope): Promise<number> {
  const row = await tx.selectFrom('learners').select('restedAt').where('id', '=', learner.id).executeTakeFirstOrThrow()
  return row.restedAt.getTime()
}
