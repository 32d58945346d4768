import type { Generated } from 'kysely'
import type { AccountId, ChatId, LearnerId, OutboxId } from '../ids.ts'
import type { Platform } from './learners.ts'

/** Each lane is a queue with its own workers, so that one slow platform or file holds up nothing else. */
export type Lane = Platform | 'files' | 'chores' | 'hints' | 'model'

export type OutboxState =
  /** A bulk send that is given a slot at `nextAt`. */
  | 'unpaced'
  /** Goes to its lane's queue at `nextAt`. */
  | 'waiting'
  | 'relayed'
  /** In a worker's hands, and last vouched for at `nextAt`. */
  | 'begun'
  /** These three ended at `nextAt`. */
  | 'done'
  | 'dropped'
  | 'failed'

export interface OutboxTables {
  /** The group chats that the bot writes to. */
  chats: {
    id: Generated<ChatId>
    platform: Platform
    workspace: string
    /** The adapter's name for it. */
    remoteId: string
    title: string | null
    /** Set when the bot was removed or silenced there; cleared when it is next used there. */
    pausedAt: Date | null
  }
  /** Messages in those chats that are kept up to date. */
  chatPosts: { chatId: ChatId; name: string; message: string; sentAt: Date }
  outbox: {
    id: Generated<OutboxId>
    lane: Lane
    /** The name of a notice (in a platform's lane) or of a task (in any other). */
    kind: string
    data: unknown
    /** A second row with the same key is not written, until the first is pruned. */
    key: string | null
    learnerId: LearnerId | null
    accountId: AccountId | null
    chatId: ChatId | null
    /** Notices to one chat under the same name share one message. */
    post: string | null
    /** The message that shows this work's progress, as its adapter names it. */
    message: string | null
    /** That of the failed job which this notice tells of. */
    reference: string | null
    /** Keeps to the platform's pace, and gives way to everything else in its lane. */
    bulk: Generated<boolean>
    state: Generated<OutboxState>
    /** Counts up whenever the row is put back, so that a job or a worker from an earlier turn can change nothing. */
    turn: Generated<number>
    /** Tries that went wrong. */
    attempts: Generated<number>
    /** Those among them that may have had their effect all the same. */
    doubts: Generated<number>
    nextAt: Date
    expiresAt: Date | null
    createdAt: Date
  }
  /** One for each workspace and each chat that was lately sent to. */
  paceGates: {
    key: string
    /** The next slot that no bulk send has taken. */
    freeAt: Date
    /** The platform asked for silence until then. */
    shutUntil: Date | null
  }
}
