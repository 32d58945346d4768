import type { Generated } from 'kysely'
import type { DeckId, DraftId, LearnerId } from '../ids.ts'

export type DraftState = 'waiting' | 'refused' | 'open' | 'saving' | 'saved' | 'undoing' | 'discarded'

/** What becomes of a row that the deck already has. */
export type DuplicateRule = 'update' | 'merge' | 'skip' | 'keep'

export interface ImportingTables {
  drafts: {
    id: Generated<DraftId>
    learnerId: LearnerId
    state: DraftState
    source: unknown
    /** Goes up with each reading that is asked for, so that an earlier one which ends late is ignored. */
    attempt: Generated<number>
    refusal: unknown
    /** The name and languages serve only if a new deck is made. */
    name: string
    frontLanguage: string | null
    backLanguage: string | null
    deckId: DeckId | null
    duplicates: Generated<DuplicateRule>
    /** Rows are stored as they were read, and turned round on their way in and out. */
    swapped: Generated<boolean>
    columns: Generated<unknown>
    alternatives: Generated<unknown>
    warning: unknown
    sheets: Generated<unknown>
    /** What is known of a PDF or a photo besides its cards, and a picture of a page as it was read. */
    inspection: unknown
    /** Skipped lines past the number that is kept. */
    unlisted: Generated<number>
    outcome: unknown
    /** All that undoing the save needs. */
    receipt: unknown
    touchedAt: Date
  }
  draftRows: {
    id: Generated<number>
    draftId: DraftId
    /** What the learner calls the row. It stays when other rows are dropped. */
    number: number
    note: unknown
    cells: unknown
    doubt: string | null
    sourceId: string | null
    reversed: boolean
    history: unknown
    suspended: unknown
    /** What the learner did to the row, which is done again when the source is read again. */
    edits: unknown
    /** Why it will not be saved. */
    leftOut: string | null
  }
  /** How many files a learner had read on the last day that they sent one. */
  importTallies: { learnerId: LearnerId; day: string; count: number }
  /** A written file, kept until it has been sent. */
  exports: { id: Generated<number>; learnerId: LearnerId; name: string; bytes: Uint8Array; createdAt: Date }
}
