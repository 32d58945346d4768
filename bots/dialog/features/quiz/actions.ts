import { z } from 'zod'
import { QUIZ } from '../../../../core/quizzes/live/rules.ts'
import { deckId, quizId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const style = z.enum(['buttons', 'typing'])
const size = z.int().min(1).max(QUIZ.questions.most)
/** For these three, 0 is none. */
const seconds = z.literal([0, ...QUIZ.seconds]).optional()
const goal = z.int().min(0).max(QUIZ.mostGoal).optional()
const teams = z
  .int()
  .min(0)
  .max(QUIZ.mostTeams)
  .refine((count) => count !== 1)
  .optional()

export const chooseDeck = action('qz.decks', z.enum(['own', 'chat']).optional(), index.optional())
export const setUp = action('qz.plan', deckId, style, size, seconds, goal, teams)
export const start = action('qz.start', deckId, style, size, seconds, goal, teams)
export const pick = action('qz.pick', quizId, index, index)
export const typeAnswer = formAction('qz.type', quizId, index)
export const myScore = action('qz.mine', quizId)
export const skip = action('qz.skip', quizId, index)
export const stop = action('qz.stop', quizId)
export const replay = action('qz.replay', quizId)
/** On the podium, which the reply must not replace. */
export const resultsHere = action('qz.results!', quizId)
export const showResults = action('qz.results', quizId, index)
export const sendResults = action('qz.csv', quizId)
