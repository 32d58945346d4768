import { z } from 'zod'
import { quizId } from '../../../db/ids.ts'
import { HOUR_MS } from '../../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../../learners/outbox.ts'

const aboutQuiz = z.object({ quizId })
const aboutQuestion = z.object({ quizId, position: z.int().min(0) })

const AWAITED = { expiresAfterMs: HOUR_MS, whenUnsure: 'repeat', urgency: 'reply' } as const

/** Sent as a question opens, and once more in its place for the reveal. */
export const questionPost: NoticeKind<z.infer<typeof aboutQuestion>> = {
  ...AWAITED,
  name: 'quiz-question',
  schema: aboutQuestion,
}

export const podiumPost: NoticeKind<z.infer<typeof aboutQuiz>> = { ...AWAITED, name: 'quiz-podium', schema: aboutQuiz }

export const quizTimer: TaskKind<z.infer<typeof aboutQuiz>> = { name: 'quiz-timer', schema: aboutQuiz, lane: 'chores' }

export const quizCredit: TaskKind<z.infer<typeof aboutQuiz>> = {
  name: 'quiz-credit',
  schema: aboutQuiz,
  lane: 'chores',
}
