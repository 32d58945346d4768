import type { Generated } from 'kysely'
import type { DraftId, LearnerId, NoteId } from '../ids.ts'

export type TipKind = 'mistake' | 'example' | 'mnemonic' | 'grammar'
export type TipField = 'example' | 'mnemonic' | 'article' | 'plural' | 'remark'

export interface AssistantTables {
  /** One for each call to the model that is under way or has used tokens. */
  modelCharges: {
    id: Generated<number>
    /** An idempotency key, the same when a job is repeated. A failed call releases it. */
    key: string | null
    /** None once the call has failed or the learner has left: the tokens still count for the installation. */
    learnerId: LearnerId | null
    /** Whose share the tokens count against, also after a failure. */
    spenderId: LearnerId | null
    learnerDay: string
    /** The daily limit that it counts against. */
    allowance: 'aiRequestsPerDay' | 'aiSpokenWordsPerDay'
    /** An estimate, until its real usage is recorded. */
    tokens: number
    isSettled: Generated<boolean>
    createdAt: Date
  }
  modelAnswers: { learnerId: LearnerId; digest: string; answer: unknown; createdAt: Date }
  /** What the model said about a note, until the learner keeps it. */
  tips: {
    id: Generated<number>
    learnerId: LearnerId
    noteId: NoteId
    kind: TipKind
    fields: Partial<Record<TipField, string>>
    isKept: Generated<boolean>
    createdAt: Date
  }
  /** Marks a draft as the things in a photo. */
  scenes: { draftId: DraftId; topics: string[] }
}
