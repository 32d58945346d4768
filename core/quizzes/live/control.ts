import type { QuizId } from '../../../db/ids.ts'
import { readerAlone } from '../../groups/disclosure.ts'
import { loadGroup } from '../../groups/group.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../../refusal.ts'
import type { QuizStep } from './answer.ts'
import { cutShort } from './phases.ts'
import { findQuiz, loadQuiz, openQuestion, type Quiz, shownAt } from './quiz.ts'
import { type QuizResults, quizResults } from './scores.ts'
import type { QuizChat } from './setup.ts'

export interface Asker {
  readonly chat: QuizChat
  readonly isChatAdmin: boolean
}

/** A running quiz, for whoever started it, the chat's admins and the group's moderators. */
export async function loadToControl(actor: LearnerScope, asker: Asker, id: QuizId): Promise<Quiz | Refusal> {
  const quiz = await loadQuiz(actor, asker.chat, id, 'to-change')
  if (isRefusal(quiz)) return quiz
  if (quiz.ending) return refuse('quiz-over')
  const mayControl = asker.isChatAdmin || quiz.startedBy === actor.learner.id || (await moderates(actor, quiz))
  return mayControl ? quiz : refuse('quiz-not-yours')
}

async function moderates(actor: LearnerScope, { groupId }: Quiz): Promise<boolean> {
  return groupId !== null && !isRefusal(await loadGroup(actor, groupId, 'manage-chats'))
}

/** Reveals the question at once. Answers already given still count. */
export async function skipQuestion(actor: LearnerScope, asker: Asker, at: QuizStep): Promise<Refusal | undefined> {
  const quiz = await loadToControl(actor, asker, at.id)
  if (isRefusal(quiz)) return quiz
  if (quiz.revealed !== at.position || !openQuestion(quiz)) return refuse('quiz-closed')
  if (!(await shownAt(actor, quiz))) return refuse('quiz-not-open')
  await cutShort(actor, quiz)
  return undefined
}

/** For whoever ran it, in any chat. To anyone else, a quiz that exists and one that does not look the same. */
export async function resultsForStarter(
  actor: LearnerScope,
  id: QuizId,
): Promise<{ quiz: Quiz; results: QuizResults } | Refusal> {
  const quiz = await findQuiz(actor, id)
  if (quiz?.startedBy !== actor.learner.id) return refuse('quiz-results-not-yours')
  return { quiz, results: await quizResults(actor, quiz, readerAlone(actor)) }
}
