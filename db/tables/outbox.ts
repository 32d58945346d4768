import type { Generated } from 'kysely'
import type { AccountId, ChatId, GroupId, LearnerId, OutboxId } from '../ids.ts'
import type { Platform } from './learners.ts'

/** Each lane is a queue with its own workers, so that one slow platform or file holds up nothing else. */
export type Lane = Platform | 'files' | 'chores' | 'hints' | 'model'

export type OutboxState =
  /** A bulk send that gets its pacing slot at `nextAt`. */
  | 'unpaced'
  /** Goes to its lane's queue at `nextAt`. */
  | 'waiting'
  | 'relayed'
  /** Being run by a worker, which last renewed its lease at `nextAt`. */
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
    /** Since when the bot has been removed or silenced there. A post that arrives clears it, and so does any use. */
    pausedAt: Date | null
    /** While it is paused, no post is tried before this. */
    retryAt: Date | null
    /** The group's owner knows that posts are refused. Only a post that arrives clears it. */
    isOwnerTold: Generated<boolean>
    /** When the chat was last called to study, and on how many days it has been since a member last did. */
    calledAt: Date | null
    ignoredDays: Generated<number>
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
    /** The group that a private notice is from, whose quiet hours hold for it too. */
    groupId: GroupId | null
    /** It was put off, by the quiet policy or a closed chat, and goes at the first chance. */
    isDeferred: Generated<boolean>
    /** Notices to one chat under the same name share one message. */
    post: string | null
    /** The message that shows this work's progress, as its adapter names it. */
    message: string | null
    /** The log's id for the failed job that this notice reports. */
    reference: string | null
    /** Rate-limited by the platform's pace, and of lower priority than everything else in its lane. */
    bulk: Generated<boolean>
    state: Generated<OutboxState>
    /**
     * A fencing token: it rises whenever the row is requeued, so that a job or worker from an earlier turn can change
     * nothing.
     */
    turn: Generated<number>
    /** Failed attempts. */
    attempts: Generated<number>
    /** Those of the attempts whose outcome is unknown, and that may have had their effect. */
    doubts: Generated<number>
    nextAt: Date
    expiresAt: Date | null
    createdAt: Date
  }
  /** Rate limiter state, for each workspace and each chat that was lately sent to. */
  paceGates: {
    key: string
    /** The next slot that no bulk send has taken. */
    freeAt: Date
    /** The platform answered 429, and nothing may be sent until then. */
    shutUntil: Date | null
  }
}
