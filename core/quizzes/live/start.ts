import type { DeckId, QuizId } from '../../../db/ids.ts'
import type { CardKey } from '../../decks/cards.ts'
import { loadGroup } from '../../groups/group.ts'
import { rememberChat } from '../../learners/chats.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { askNext, endQuiz } from './phases.ts'
import { drawForQuiz, questionsFor } from './questions.ts'
import { loadQuiz, type Quiz } from './quiz.ts'
import { missesOf } from './scores.ts'
import { loadQuizSetup, QUIZ_RUNNING, type QuizChat } from './setup.ts'

export interface QuizPlan {
  readonly deckId: DeckId
  readonly style: Quiz['style']
  readonly size: number
  /** Without them, cards are drawn from the deck. */
  readonly cards?: readonly CardKey[]
}

/** Some cards turn out to have no answer that can be checked. */
const DRAWN_PER_QUESTION = 3

export async function startQuiz(actor: LearnerScope, chat: QuizChat, plan: QuizPlan): Promise<Quiz | Refusal> {
  const { tx, now, learner } = actor
  const setup = await loadQuizSetup(actor, chat)
  if (isRefusal(setup)) return setup
  const deck = setup.decks.find(({ id }) => id === plan.deckId)
  if (!deck) return NOT_FOUND
  const groupId = setup.group?.id ?? null
  const cards = plan.cards ?? (await drawForQuiz(actor, deck, groupId, plan.size * DRAWN_PER_QUESTION))
  const questions = await questionsFor(actor, deck, cards, plan)
  if (questions.length === 0) return refuse('quiz-no-questions')

  const { id: chatId } = await rememberChat(actor, chat)
  const row = await tx
    .insertInto('quizzes')
    .values({
      chatId,
      groupId,
      deckId: deck.id,
      style: plan.style,
      locale: learner.locale,
      questions: JSON.stringify(questions),
      nextAt: now,
      startedBy: learner.id,
      startedAt: now,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst()
  if (!row) return QUIZ_RUNNING
  const quiz = { ...row, questions, deckName: deck.name }
  await askNext(actor, quiz)
  return quiz
}

export async function replayMisses(actor: LearnerScope, chat: QuizChat, id: QuizId): Promise<Quiz | Refusal> {
  const quiz = await loadQuiz(actor, chat, id)
  if (isRefusal(quiz)) return quiz
  const cards = await missesOf(actor, quiz)
  return startQuiz(actor, chat, { deckId: quiz.deckId, style: quiz.style, size: cards.length, cards })
}

/** For whoever started it, the chat's admins and the group's moderators. Answers already given still count. */
export async function stopQuiz(
  actor: LearnerScope,
  { chat, isChatAdmin }: { chat: QuizChat; isChatAdmin: boolean },
  id: QuizId,
): Promise<Refusal | undefined> {
  const quiz = await loadQuiz(actor, chat, id, 'to-change')
  if (isRefusal(quiz)) return quiz
  if (quiz.ending) return refuse('quiz-over')
  const mayStop = isChatAdmin || quiz.startedBy === actor.learner.id || (await moderates(actor, quiz))
  return mayStop ? void (await endQuiz(actor, quiz, 'stopped')) : refuse('quiz-not-yours')
}

async function moderates(actor: LearnerScope, { groupId }: Quiz): Promise<boolean> {
  return groupId !== null && !isRefusal(await loadGroup(actor, groupId, 'manage-chats'))
}
