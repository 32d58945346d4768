import type { Generated } from 'kysely'
import type { LearnerId, ReportId } from '../ids.ts'

export type ContentKind = 'deck' | 'post' | 'comment' | 'group'
export type Reason = 'spam' | 'abuse' | 'explicit' | 'copied' | 'wrong' | 'cheating' | 'other'
export type UsedFeature = 'round' | 'import' | 'assistant' | 'publishing'

export interface ModerationTables {
  reports: {
    id: Generated<ReportId>
    reporterId: LearnerId | null
    kind: ContentKind
    contentId: number
    authorId: LearnerId | null
    /** How it read when it was reported. */
    excerpt: string
    reason: Reason
    createdAt: Date
    outcome: 'upheld' | 'dismissed' | null
  }
  reportBars: { learnerId: LearnerId; until: Date }
  auditLog: {
    id: Generated<number>
    operatorId: LearnerId | null
    isFromConsole: boolean
    /** Whom the act touched. Their id is never in `act`, where an erasure would miss it. */
    learnerId: LearnerId | null
    act: unknown
    at: Date
  }
  /** What the product figures need from rows that are soon pruned. */
  featureUses: { learnerId: LearnerId; feature: UsedFeature; lastAt: Date }
}
