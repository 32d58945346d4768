import type { Selectable } from 'kysely'
import type { QuizId } from '../../../db/ids.ts'
import type { QuizTables } from '../../../db/tables/quizzes.ts'
import type { CardKey } from '../../decks/cards.ts'
import type { ChatKey } from '../../learners/chats.ts'
import { NOT_FOUND, type NotFound } from '../../refusal.ts'
import type { Scope } from '../../scope.ts'
import type { Question } from '../../study/question.ts'
import { postedAt } from '../posts.ts'

export type QuizQuestion = CardKey & Question

export interface Quiz extends Selectable<QuizTables['quizzes']> {
  readonly questions: readonly QuizQuestion[]
  readonly deckName: string
}

/**
 * Answers take a shared lock on the quiz, so they never wait for one another. A change of phase takes an exclusive one,
 * so an answer is either counted in the reveal or refused.
 */
type QuizLock = 'to-answer' | 'to-change'

function quizzes({ tx }: Scope, hold?: QuizLock) {
  return tx
    .selectFrom('quizzes')
    .innerJoin('decks', 'decks.id', 'quizzes.deckId')
    .selectAll('quizzes')
    .select('decks.name as deckName')
    .$if(hold === 'to-answer', (query) => query.forKeyShare('quizzes'))
    .$if(hold === 'to-change', (query) => query.forUpdate('quizzes'))
    .$castTo<Quiz>()
}

function quizzesIn(scope: Scope, { platform, workspace, id }: ChatKey, hold?: QuizLock) {
  return quizzes(scope, hold)
    .innerJoin('chats', 'chats.id', 'quizzes.chatId')
    .where((where) => where.and({ platform, workspace, remoteId: id }))
}

/** Checks no rights: for jobs and notices. */
export function findQuiz(scope: Scope, id: QuizId, hold?: QuizLock): Promise<Quiz | undefined> {
  return quizzes(scope, hold).where('quizzes.id', '=', id).executeTakeFirst()
}

/** Anyone in a quiz's chat may load it. From any other chat it is not found. */
export async function loadQuiz(scope: Scope, chat: ChatKey, id: QuizId, hold?: QuizLock): Promise<Quiz | NotFound> {
  return (await quizzesIn(scope, chat, hold).where('quizzes.id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

export function runningQuiz(scope: Scope, chat: ChatKey): Promise<Quiz | undefined> {
  return quizzesIn(scope, chat).where('ending', 'is', null).executeTakeFirst()
}

export function openQuestion({ askedAt, questions, revealed }: Quiz): QuizQuestion | undefined {
  return askedAt ? questions[revealed] : undefined
}

export function postOf({ id }: Quiz, position: number): string {
  return `quiz:${id}:${position}`
}

/** The open question's clock starts here, so that a slow or throttled send costs the players nothing. */
export function shownAt(scope: Scope, quiz: Quiz): Promise<Date | undefined> {
  return postedAt(scope, quiz.chatId, postOf(quiz, quiz.revealed))
}
