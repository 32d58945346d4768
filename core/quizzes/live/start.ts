import type { DeckId, QuizId } from '../../../db/ids.ts'
import type { CardKey } from '../../decks/cards.ts'
import { rememberChat } from '../../learners/chats.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../../refusal.ts'
import { type Asker, loadToControl } from './control.ts'
import { askNext, endQuiz } from './phases.ts'
import { drawForQuiz, questionsFor } from './questions.ts'
import { loadQuiz, type Quiz } from './quiz.ts'
import { QUIZ } from './rules.ts'
import { missesIn, quizResults } from './scores.ts'
import { loadQuizSetup, NO_SUCH_DECK, QUIZ_RUNNING, type QuizChat } from './setup.ts'

export interface QuizPlan {
  readonly deckId: DeckId
  readonly style: Quiz['style']
  readonly size: number
  /** For each question. For this and the next two, 0 is the same as none. */
  readonly seconds?: number
  /** A race to this many right answers, which takes the place of `size`. */
  readonly goal?: number
  readonly teams?: number
  /** Without them, cards are drawn from the deck. */
  readonly cards?: readonly CardKey[]
}

/** Some cards turn out to have no answer that can be checked. */
const DRAWN_PER_QUESTION = 3

export async function startQuiz(actor: LearnerScope, chat: QuizChat, plan: QuizPlan): Promise<Quiz | Refusal> {
  const { tx, now, learner } = actor
  const setup = await loadQuizSetup(actor, chat)
  if (isRefusal(setup)) return setup
  const deck = [...setup.decks, ...setup.ownDecks].find(({ id }) => id === plan.deckId)
  if (!deck) return NO_SUCH_DECK
  const { style, seconds = 0, goal = 0, teams = 0 } = plan
  const isRanked = setup.group?.rules.ranking !== false
  if (!isRanked && goal + teams > 0) return refuse('quiz-unranked')
  const size = goal ? QUIZ.questions.inRace : plan.size
  const groupId = setup.group?.id ?? null
  const cards = plan.cards ?? (await drawForQuiz(actor, deck, setup.group, size * DRAWN_PER_QUESTION))
  const questions = await questionsFor(actor, deck, cards, { style, size })
  if (questions.length === 0) return refuse('quiz-no-questions')
  if (questions.length < goal) return refuse('quiz-goal', { goal })

  const { id: chatId } = await rememberChat(actor, chat)
  const row = await tx
    .insertInto('quizzes')
    .values({
      chatId,
      groupId,
      deckId: deck.id,
      style,
      seconds: seconds || null,
      goal: goal || null,
      teams: teams || null,
      isOwnDeck: setup.ownDecks.includes(deck),
      isRanked,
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
  const cards = missesIn(await quizResults(actor, quiz))
  const { deckId, style, seconds } = quiz
  return startQuiz(actor, chat, { deckId, style, size: cards.length, seconds: seconds ?? undefined, cards })
}

/** Answers already given still count. */
export async function stopQuiz(actor: LearnerScope, asker: Asker, id: QuizId): Promise<Refusal | undefined> {
  const quiz = await loadToControl(actor, asker, id)
  return isRefusal(quiz) ? quiz : void (await endQuiz(actor, quiz, 'stopped'))
}
