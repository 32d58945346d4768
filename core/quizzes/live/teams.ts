import { sql } from 'kysely'
import type { LearnerScope } from '../../learners/learner.ts'
import type { Quiz } from './quiz.ts'

/** Keeps this lock apart from any other advisory lock with the same number. */
const TEAM_LOCKS = 25

/** The player's team, or for a first answer the smallest one. Null in a quiz without teams. */
export async function teamFor({ tx, learner }: LearnerScope, { id, teams }: Quiz): Promise<number | null> {
  if (!teams) return null
  const answers = tx.selectFrom('quizAnswers').where('quizId', '=', id)
  const own = await answers.select('team').where('learnerId', '=', learner.id).limit(1).executeTakeFirst()
  if (own) return own.team
  // A whole class gives its first answer at once, and all would see the same team as the smallest.
  await sql`select pg_advisory_xact_lock(${TEAM_LOCKS}, ${id % 2 ** 31})`.execute(tx)
  const rows = await answers
    .select(['team', sql<number>`count(distinct learner_id)`.as('size')])
    .groupBy('team')
    .execute()
  const sizes = Array.from({ length: teams }, (_, team) => rows.find((row) => row.team === team)?.size ?? 0)
  return sizes.indexOf(Math.min(...sizes))
}
