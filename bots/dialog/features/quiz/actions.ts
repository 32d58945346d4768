import { z } from 'zod'
import { QUIZ } from '../../../../core/quizzes/live/rules.ts'
import { deckId, quizId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const style = z.enum(['buttons', 'typing'])
const size = z.int().min(1).max(QUIZ.questions.most)

export const chooseDeck = action('qz.decks')
export const setUp = action('qz.plan', deckId, style, size)
export const start = action('qz.start', deckId, style, size)
export const pick = action('qz.pick', quizId, index, index)
export const typeAnswer = formAction('qz.type', quizId, index)
export const myScore = action('qz.mine', quizId)
export const stop = action('qz.stop', quizId)
export const replay = action('qz.replay', quizId)
