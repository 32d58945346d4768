import type { ContentKind, Reason } from '../../db/tables/moderation.ts'

export type { ContentKind, Reason }

export const CONTENT_KINDS = ['deck', 'post', 'comment'] as const satisfies ContentKind[]

/** A fixed list, so that each reaches its reader in their own language. */
export const REASONS = ['spam', 'abuse', 'explicit', 'copied', 'wrong', 'cheating', 'other'] as const satisfies Reason[]
