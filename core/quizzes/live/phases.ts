import type { Updateable } from 'kysely'
import type { QuizId } from '../../../db/ids.ts'
import type { QuizTables } from '../../../db/tables/quizzes.ts'
import { later } from '../../../lib/clock.ts'
import { forEachConcurrently } from '../../../lib/concurrency.ts'
import { notifyChat } from '../../learners/chats.ts'
import { startTask } from '../../learners/outbox.ts'
import { type CoreDeps, inScope, type Scope } from '../../scope.ts'
import { podiumPost, questionPost, quizCredit, quizTimer } from './job-kinds.ts'
import { findQuiz, openQuestion, postOf, type Quiz, shownAt } from './quiz.ts'
import { QUIZ, timeFor } from './rules.ts'
import { isGoalReached, quizResults } from './scores.ts'
import { mayGoOn } from './setup.ts'

type Ending = NonNullable<Quiz['ending']>

/** Does the step that is due, if any. It is idempotent, so a timer may fire twice or in two workers. */
export async function advanceQuiz(scope: Scope, id: QuizId): Promise<void> {
  const { now } = scope
  const quiz = await findQuiz(scope, id, 'to-change')
  if (!quiz?.nextAt || quiz.nextAt > now) return
  const question = openQuestion(quiz)
  if (!quiz.askedAt || !question) {
    const ending = await reasonToEnd(scope, quiz)
    return ending ? endQuiz(scope, quiz, ending) : askNext(scope, quiz)
  }

  const shown = await shownAt(scope, quiz)
  if (!shown && now >= later(quiz.askedAt, QUIZ.deliveryMs)) return endQuiz(scope, quiz, 'cut-off')
  const closesAt = later(shown ?? now, timeFor(quiz, question) + QUIZ.graceMs)
  if (closesAt > now) return wakeAt(scope, quiz, closesAt)
  await reveal(scope, quiz)
  await wakeAt(scope, quiz, later(now, QUIZ.pauseMs))
}

/** Stands in for a timer that was lost or is held up in its queue. */
export async function sweepQuizzes(core: CoreDeps): Promise<void> {
  const due = await core.db.selectFrom('quizzes').select('id').where('nextAt', '<=', core.clock.now()).execute()
  await forEachConcurrently(due, 'Some quizzes could not move on', ({ id }) =>
    inScope(core, (scope) => advanceQuiz(scope, id)),
  )
}

export async function askNext(scope: Scope, quiz: Quiz): Promise<void> {
  const question = quiz.questions[quiz.revealed]
  if (!question) return endQuiz(scope, quiz, 'finished')
  await update(scope, quiz, { askedAt: scope.now })
  await showQuestion(scope, quiz)
  await wakeAt(scope, quiz, later(scope.now, timeFor(quiz, question) + QUIZ.graceMs))
}

export async function cutShort(scope: Scope, quiz: Quiz): Promise<void> {
  await update(scope, quiz, { skipped: [...quiz.skipped, quiz.revealed] })
  await reveal(scope, quiz)
  await wakeAt(scope, quiz, later(scope.now, QUIZ.pauseAfterSkipMs))
}

export async function endQuiz(scope: Scope, quiz: Quiz, ending: Ending): Promise<void> {
  if (quiz.askedAt && (await shownAt(scope, quiz))) await reveal(scope, quiz)
  await update(scope, quiz, { ending, askedAt: null, nextAt: null })
  await notifyChat(scope, quiz.chatId, podiumPost, { quizId: quiz.id })
}

async function reasonToEnd(scope: Scope, quiz: Quiz): Promise<Ending | undefined> {
  const results = await quizResults(scope, quiz)
  if (isGoalReached(quiz, results)) return 'won'
  if (quiz.revealed === quiz.questions.length) return 'finished'
  const latest = results.tallies.slice(-QUIZ.unansweredToStop)
  if (latest.filter(({ answers, wasSkipped }) => answers === 0 && !wasSkipped).length === QUIZ.unansweredToStop)
    return 'idle'
  return (await mayGoOn(scope, quiz)) ? undefined : 'cut-off'
}

async function reveal(scope: Scope, quiz: Quiz): Promise<void> {
  await update(scope, quiz, { askedAt: null, revealed: quiz.revealed + 1 })
  await showQuestion(scope, quiz)
  await startTask(scope, quizCredit, { quizId: quiz.id })
}

function showQuestion(scope: Scope, quiz: Quiz): Promise<void> {
  const position = quiz.revealed
  return notifyChat(scope, quiz.chatId, questionPost, { quizId: quiz.id, position }, { post: postOf(quiz, position) })
}

async function wakeAt(scope: Scope, quiz: Quiz, nextAt: Date): Promise<void> {
  await update(scope, quiz, { nextAt })
  await startTask(scope, quizTimer, { quizId: quiz.id }, { notBefore: nextAt })
}

async function update({ tx }: Scope, { id }: Quiz, changes: Updateable<QuizTables['quizzes']>): Promise<void> {
  await tx.updateTable('quizzes').set(changes).where('id', '=', id).execute()
}
