import type { Generated } from 'kysely'
import type { AccountId, LearnerId, OutboxId } from '../ids.ts'
import type { Platform } from './learners.ts'

/** Each lane is a queue with its own workers, so that one slow platform or file holds up nothing else. */
export type Lane = Platform | 'files' | 'chores'

export type OutboxState = 'waiting' | 'relayed' | 'begun' | 'done' | 'dropped' | 'failed'

export interface OutboxTables {
  outbox: {
    id: Generated<OutboxId>
    lane: Lane
    /** The name of a notice (in a platform's lane) or of a task (in any other). */
    kind: string
    data: unknown
    /** A second row with the same key is not written. */
    key: string | null
    learnerId: LearnerId | null
    accountId: AccountId | null
    /** The message that shows this work's progress, as its adapter names it. */
    message: string | null
    state: Generated<OutboxState>
    attempts: Generated<number>
    nextAt: Date
    expiresAt: Date | null
    createdAt: Date
  }
}
