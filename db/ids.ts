import { z } from 'zod'

export const learnerId = z.int().positive().brand('LearnerId')
export const accountId = z.int().positive().brand('AccountId')
export const chatId = z.int().positive().brand('ChatId')
export const deckId = z.int().positive().brand('DeckId')
export const noteId = z.int().positive().brand('NoteId')
export const roundId = z.int().positive().brand('RoundId')
export const draftId = z.int().positive().brand('DraftId')
export const alarmId = z.int().positive().brand('AlarmId')
export const outboxId = z.int().positive().brand('OutboxId')

export type LearnerId = z.infer<typeof learnerId>
export type AccountId = z.infer<typeof accountId>
export type ChatId = z.infer<typeof chatId>
export type DeckId = z.infer<typeof deckId>
export type NoteId = z.infer<typeof noteId>
export type RoundId = z.infer<typeof roundId>
export type DraftId = z.infer<typeof draftId>
export type AlarmId = z.infer<typeof alarmId>
export type OutboxId = z.infer<typeof outboxId>
