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
    ending: 'finished' | 'won' | 'stopped' | 'idle' | 'cut-off' | null
    startedBy: LearnerId | null
    startedAt: Date
    /** For each question. None for the usual time of its kind. */
    seconds: number | null
    /** It ends when a player or a team has this many right. */
    goal: number | null
    /** How many teams there are, if any. */
    teams: number | null
    /** The positions of the questions that were cut short. */
    skipped: Generated<number[]>
    /** The deck is the starter's, and not the chat's. */
    isOwnDeck: Generated<boolean>
    /** Its group ranked members when it began. If not, the answers stay private whatever the rules become. */
    isRanked: Generated<boolean>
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
    /** From 0, and the same for all of a player's answers. */
    team: number | null
  }
  drillBreaks: {
    groupId: GroupId
    firstDay: string
    lastDay: string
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
    /** How many members the group had: as it opened, and once it is closed, as it closed if that is more. */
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
