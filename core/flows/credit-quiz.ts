import type { QuizId } from '../../db/ids.ts'
import { creditAnswer } from '../habits/answers.ts'
import { lockLearner } from '../learners/learner.ts'
import { creditTermsOf, playersToCredit, takeAnswers } from '../quizzes/live/credit.ts'
import { findQuiz } from '../quizzes/live/quiz.ts'
import { type CoreDeps, inScope } from '../scope.ts'

/** Runs after each reveal. One transaction per player, so that nobody's lock is held while the others are credited. */
export async function creditQuiz(core: CoreDeps, id: QuizId): Promise<void> {
  const quiz = await inScope(core, (scope) => findQuiz(scope, id))
  if (!quiz) return
  const terms = await inScope(core, (scope) => creditTermsOf(scope, quiz))
  for (const learnerId of await inScope(core, (scope) => playersToCredit(scope, quiz))) {
    await inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      if (actor) for (const answer of await takeAnswers(actor, quiz)) await creditAnswer(actor, { ...answer, ...terms })
    })
  }
}
