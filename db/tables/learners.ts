import type { Generated } from 'kysely'
import type { AccountId, LearnerId } from '../ids.ts'
import type { Reason } from './moderation.ts'

export type Platform = 'telegram' | 'discord' | 'slack' | 'web'

/** Names a person on one platform. `workspace` is a Slack team's id, and empty where user ids are global. */
export interface AccountKey {
  readonly platform: Platform
  readonly workspace: string
  readonly userId: string
}

export interface LearnerTables {
  learners: {
    id: Generated<LearnerId>
    name: string
    locale: string | null
    timeZone: string | null
    /** The zone of the first group that they joined, which holds until they give their own. */
    groupTimeZone: string | null
    /** Only what the learner changed; defaults live in code. */
    preferences: Generated<Record<string, unknown>>
    /** The learner's day never runs backwards, so a move westwards cannot repeat one. */
    earliestDay: string | null
    /** Where notices go; with none chosen, the account made first. */
    noticeAccountId: AccountId | null
    /** Waits to be shown at the head of the learner's next screen. */
    news: Generated<{ kind: string; data: unknown }[]>
    suspendedUntil: Date | null
    suspensionReason: Reason | null
    /** The rate limiter's state (GCRA): the instant at which the learner's burst allowance is full again. */
    restedAt: Date
    createdAt: Date
  }
  accounts: {
    id: Generated<AccountId>
    learnerId: LearnerId
    platform: Platform
    workspace: string
    userId: string
    name: string
    privateChatId: string | null
    /** Set when the platform refused a message for good; cleared when the person writes again. */
    pausedAt: Date | null
    /** A form being asked one field at a time, on a platform without forms. */
    pendingForm: unknown
    createdAt: Date
  }
  seenUpdates: {
    platform: Platform
    id: string
    seenAt: Date
  }
}
