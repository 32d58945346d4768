import type { LearnerScope } from './learner.ts'

/** An operator is one on every account that they have linked. */
export async function isOperator({ tx, learner, installation: { operators } }: LearnerScope): Promise<boolean> {
  if (operators.length === 0) return false
  const account = await tx
    .selectFrom('accounts')
    .select('id')
    .where('learnerId', '=', learner.id)
    .where((where) => where.or(operators.map((key) => where.and({ ...key }))))
    .executeTakeFirst()
  return account !== undefined
}
