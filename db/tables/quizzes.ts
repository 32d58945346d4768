import type { ColumnType, Generated } from 'kysely'
import type { ChatId, DeckId, DrillId, GroupId, LearnerId, NoteId, QuizId } from '../ids.ts'

export interface QuizTables {
  quizzes: {
    id: Generated<QuizId>
    chatId: ChatId
    groupId: GroupId | null
    deckId: DeckId
    style: 'buttons' | 'typing'
    /** The language of whoever started it, which serves where there is no group to choose one. */
    locale: string | null
    questions: ColumnType<unknown, string, never>
    /** How many questions have had their answer shown, which is also the position of the next. */
    revealed: Generated<number>
    /** When the open question was handed over for sending. Between questions there is none. */
    askedAt: Date | null
    nextAt: Date | null
    ending: 'finished' | 'stopped' | 'idle' | 'cut-off' | null
    startedBy: LearnerId | null
    startedAt: Date
  }
  quizAnswers: {
    quizId: QuizId
    position: number
    learnerId: LearnerId
    attempt: ColumnType<unknown, string, never>
    /** None for a wrong answer, and always some for a right one. */
    points: number
    elapsedMs: number
    answeredAt: Date
    /** It has been handed on to the player's own schedule and XP. */
    isCredited: Generated<boolean>
  }
  drillSchedules: {
    id: Generated<number>
    groupId: GroupId
    deckId: DeckId
    weekdays: number[]
    time: number
    size: number
    /** The group's zone when `nextAt` was worked out. */
    timeZone: string
    nextAt: Date
  }
  drills: {
    id: Generated<DrillId>
    groupId: GroupId
    scheduleId: number | null
    deckId: DeckId
    day: string
    cards: { noteId: NoteId; slot: number }[]
    /** How many members the group had. */
    headcount: number
    closesAt: Date
    /** Every answer is in, those of rounds that were left open too. */
    isClosed: Generated<boolean>
  }
  drillAnswers: {
    drillId: DrillId
    learnerId: LearnerId
    noteId: NoteId
    isRight: boolean
    /** It was given under accepted rules that let the owner see it. */
    isShared: boolean
  }
}
