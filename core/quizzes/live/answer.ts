import type { QuizId } from '../../../db/ids.ts'
import { spellingKey } from '../../decks/write-notes.ts'
import { roleIn } from '../../groups/group.ts'
import type { ChatKey } from '../../learners/chats.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { evaluateMove, type Move } from '../../study/moves.ts'
import { loadQuiz, openQuestion, type Quiz, type QuizQuestion, shownAt } from './quiz.ts'
import { pointsFor, QUIZ, timeFor } from './rules.ts'
import { teamFor } from './teams.ts'

export type Guess = Extract<Move, { kind: 'pick' | 'type' }>

/** The quiz and question that a button's payload carries. */
export interface QuizStep {
  readonly id: QuizId
  readonly position: number
}

interface OpenQuestion {
  readonly quiz: Quiz
  readonly question: QuizQuestion
  readonly elapsedMs: number
}

/** The question, if this person can still answer it. */
export async function answerableQuestion(
  actor: LearnerScope,
  chat: ChatKey,
  { id, position }: QuizStep,
): Promise<OpenQuestion | Refusal> {
  const { tx, now, learner } = actor
  const quiz = await loadQuiz(actor, chat, id, 'to-answer')
  if (isRefusal(quiz)) return quiz
  const question = quiz.revealed === position && openQuestion(quiz)
  if (!question) return refuse('quiz-closed')
  const shown = await shownAt(actor, quiz)
  if (!shown) return refuse('quiz-not-open')
  const elapsedMs = Math.max(0, now.getTime() - shown.getTime())
  if (elapsedMs >= timeFor(quiz, question) + QUIZ.graceMs) return refuse('quiz-closed')
  if (quiz.groupId && (await roleIn(actor, quiz.groupId, learner.id)) === 'banned') return refuse('group-banned')
  const earlier = await tx
    .selectFrom('quizAnswers')
    .select('position')
    .where((answer) => answer.and({ quizId: id, position, learnerId: learner.id }))
    .executeTakeFirst()
  return earlier ? refuse('quiz-answered') : { quiz, question, elapsedMs }
}

/**
 * Writes only the player's answer row. Their schedule and XP would reveal the verdict, so they are updated after the
 * reveal.
 */
export async function answerQuiz(
  actor: LearnerScope,
  chat: ChatKey,
  at: QuizStep,
  guess: Guess,
): Promise<{ team: number | null } | Refusal> {
  const chance = await answerableQuestion(actor, chat, at)
  if (isRefusal(chance)) return chance
  const { quiz, question, elapsedMs } = chance
  const move = asMove(question, guess)
  // Everyone is evaluated alike, whatever strictness they chose for their own rounds.
  const attempt = move && evaluateMove(question, move, false)
  if (!attempt || !('outcome' in attempt)) return NOT_FOUND
  const team = await teamFor(actor, quiz)
  await actor.tx
    .insertInto('quizAnswers')
    .values({
      quizId: at.id,
      position: at.position,
      learnerId: actor.learner.id,
      attempt: JSON.stringify(attempt),
      points: pointsFor(attempt.outcome, elapsedMs, timeFor(quiz, question)),
      elapsedMs,
      answeredAt: actor.now,
      team,
    })
    .execute()
  return { team }
}

/** Typing an option, or its letter, picks it. Any other text is only talk, and costs no try. */
function asMove(question: QuizQuestion, guess: Guess): Guess | undefined {
  if (question.mode !== 'pick' || guess.kind === 'pick') return guess
  const typed = spellingKey(guess.text)
  const named = question.options.findIndex((option) => spellingKey(option) === typed)
  const option = named >= 0 ? named : [...'abcde'].indexOf(typed.toLowerCase())
  return option >= 0 ? { kind: 'pick', option } : undefined
}
