import { z } from 'zod'

export const learnerId = z.int().positive().brand('LearnerId')
export const accountId = z.int().positive().brand('AccountId')
export const chatId = z.int().positive().brand('ChatId')
export const deckId = z.int().positive().brand('DeckId')
export const noteId = z.int().positive().brand('NoteId')
export const roundId = z.int().positive().brand('RoundId')
export const draftId = z.int().positive().brand('DraftId')
export const alarmId = z.int().positive().brand('AlarmId')
export const groupId = z.int().positive().brand('GroupId')
export const challengeId = z.int().positive().brand('ChallengeId')
export const divisionId = z.int().positive().brand('DivisionId')
export const quizId = z.int().positive().brand('QuizId')
export const drillId = z.int().positive().brand('DrillId')
export const postId = z.int().positive().brand('PostId')
export const commentId = z.int().positive().brand('CommentId')
const reportId = z.int().positive().brand('ReportId')
export const outboxId = z.int().positive().brand('OutboxId')

export type LearnerId = z.infer<typeof learnerId>
export type AccountId = z.infer<typeof accountId>
export type ChatId = z.infer<typeof chatId>
export type DeckId = z.infer<typeof deckId>
export type NoteId = z.infer<typeof noteId>
export type RoundId = z.infer<typeof roundId>
export type DraftId = z.infer<typeof draftId>
export type AlarmId = z.infer<typeof alarmId>
export type GroupId = z.infer<typeof groupId>
export type ChallengeId = z.infer<typeof challengeId>
export type DivisionId = z.infer<typeof divisionId>
export type QuizId = z.infer<typeof quizId>
export type DrillId = z.infer<typeof drillId>
export type PostId = z.infer<typeof postId>
export type CommentId = z.infer<typeof commentId>
export type ReportId = z.infer<typeof reportId>
export type OutboxId = z.infer<typeof outboxId>
