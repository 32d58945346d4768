import { DAY_MS, later } from '../../db/clock.ts'
import type { Core } from '../scope.ts'
import { DRILL_LIMITS } from './drills/limits.ts'
import { QUIZ } from './live/rules.ts'

/** Their answers go with them. Reviews and XP that came of those are the learner's own, and stay. */
export async function pruneQuizzes({ db, clock }: Core): Promise<void> {
  const ago = (ms: number): Date => later(clock.now(), -ms)
  await db.deleteFrom('quizzes').where('startedAt', '<', ago(QUIZ.keepMs)).execute()
  await db
    .deleteFrom('drills')
    .where('closesAt', '<', ago(DRILL_LIMITS.keepDays * DAY_MS))
    .execute()
}
