import type { ColumnType, Generated } from 'kysely'
import type { DeckId, ExamId, LearnerId, NoteId, RoundId } from '../ids.ts'

/** Again, Hard, Good, Easy. */
export type Rating = 1 | 2 | 3 | 4

/** One learner's FSRS state for one card. A card that was never met has none. */
export interface Memory {
  phase: 'learning' | 'review' | 'relearning'
  /** The learning step reached. */
  step: number
  stability: number
  difficulty: number
  reps: number
  lapses: number
  /** `learned` is never asked; `postponed` was put off until `dueAt`. */
  hold: 'learned' | 'postponed' | null
  /** None if the card was held before it was ever answered. */
  reviewedAt: Date | null
  dueAt: Date
}

/** A memory as JSON holds it. */
export type LoggedMemory = Omit<Memory, 'reviewedAt' | 'dueAt'> & { reviewedAt: string | null; dueAt: string }

interface LogEntry {
  learnerId: LearnerId
  noteId: NoteId
  slot: number
  /** The kind of round, or `import`, `notebook` and the like. */
  source: string
  durationMs: number | null
  before: LoggedMemory | null
  after: LoggedMemory | null
  day: string
  at: Date
}

/** What is shown of an exam. It is stored, since a forecast costs too much to make for every screen. */
export interface ExamFigures {
  /** Stands for all that the figures were worked out from. */
  key: string
  cards: number
  met: number
  /** Expected recall on the day, from 0 to 1: by the plan, and with no more study. */
  forecast: number
  withoutStudy: number
  /** Of today's plan. */
  answersLeft: number
  paceMs: number
}

export interface StudyTables {
  memories: Memory & { learnerId: LearnerId; noteId: NoteId; slot: number }
  /** Append-only. */
  memoryLog: LogEntry & {
    id: Generated<number>
    change: 'review' | 'reset' | 'postpone' | 'learned' | 'resume' | 'merge' | 'undo' | 'spread'
    rating: Rating | null
    undoes: number | null
  }
  /** A view of the log's reviews, less those that were undone. */
  reviews: LogEntry & { id: number; rating: Rating }
  rounds: {
    id: Generated<RoundId>
    learnerId: LearnerId
    kind: string
    /** Goes up with every change. A button carries the step it was made for. */
    step: Generated<number>
    state: unknown
    /** The state before the last answer, while that can be undone. */
    previous: unknown
    /** The first card of the state's queue, so that it can be read along with the round. Only ever a hint. */
    askedNoteId: NoteId | null
    askedSlot: number | null
    startedAt: Date
    touchedAt: Date
    endedAt: Date | null
  }
  exams: {
    id: Generated<ExamId>
    learnerId: LearnerId
    /** pg reads a `bigint[]` as strings. */
    deckIds: ColumnType<string[] | null, DeckId[] | null, DeckId[] | null>
    tag: string | null
    day: string
    minutes: number | null
    /** Names the set work that it stands for. The learner's own exams have none. */
    origin: string | null
    firstForecast: number | null
    figures: ExamFigures | null
    startedAt: Date
    endsAt: Date
    /** Until this is set, its cards are left out of the ordinary review. */
    finishedAt: Date | null
  }
  personalBests: { learnerId: LearnerId; game: string; score: number; setAt: Date }
}
