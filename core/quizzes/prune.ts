import { DAY_MS, later } from '../../lib/clock.ts'
import type { CoreDeps } from '../scope.ts'
import { DRILL_LIMITS } from './drills/drill.ts'
import { QUIZ } from './live/rules.ts'

/** Their answers go with them. Reviews and XP that came of those are the learner's own, and stay. */
export async function pruneQuizzes({ db, clock }: CoreDeps): Promise<void> {
  const ago = (ms: number): Date => later(clock.now(), -ms)
  await db.deleteFrom('quizzes').where('startedAt', '<', ago(QUIZ.keepMs)).execute()
  await db
    .deleteFrom('drills')
    .where('closesAt', '<', ago(DRILL_LIMITS.keepDays * DAY_MS))
    .execute()
}
