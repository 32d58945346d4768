import { z } from 'zod'
import { EXAM_LIMITS } from '../../../../core/study/exams/exam.ts'
import { deckId, examId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

/** A date, and not a number of days, so that a button means the same when it is pressed later. */
const day = z.iso.date()
const deckOrAll = z.union([deckId, z.literal('all')])

export const showExams = action('ex.list', index)
export const pickDeck = action('ex.decks', index, day.optional())
export const newExam = action('ex.new', deckOrAll, day.optional())
export const showExam = action('ex', examId)
export const showDays = action('ex.day', examId)
export const setDay = action('ex.day!', examId, day)
export const typeDay = formAction('ex.day', examId)
export const showAmounts = action('ex.time', examId)
export const setMinutes = action('ex.time!', examId, z.int().min(1).max(EXAM_LIMITS.minutes))
export const studyExam = action('ex.go', examId)
/** Another day's worth, once today's is done. */
export const studyBeyond = action('ex.more', examId)
export const askStop = action('ex.stop', examId)
export const stop = action('ex.stop!', examId)
