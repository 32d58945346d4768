import type { GroupId, LearnerId } from '../../db/ids.ts'
import type { ContentKind, Reason } from '../../db/tables/moderation.ts'
import type { Day } from '../learners/days.ts'

export type { ContentKind, Reason }

export const CONTENT_KINDS = ['deck', 'post', 'comment', 'group'] as const satisfies ContentKind[]

/** A fixed list, so that each reaches its reader in their own language. */
export const REASONS = ['spam', 'abuse', 'explicit', 'copied', 'wrong', 'cheating', 'other'] as const satisfies Reason[]

export interface Target {
  readonly content: ContentKind
  readonly id: number
}

export const VERDICTS = ['hide', 'restore', 'delete', 'dismiss'] as const
export const ITEMS = ['coins', 'gems', 'freezes', 'boosters'] as const

/** With no reason, the one that was reported most is given to the author. */
export interface ContentAct extends Target {
  readonly kind: (typeof VERDICTS)[number]
  readonly reason?: Reason
}

export type PersonAct = { readonly learnerId: LearnerId } & (
  | { readonly kind: 'warn' | 'ban'; readonly reason: Reason }
  | { readonly kind: 'suspend'; readonly reason: Reason; readonly days: number }
  | { readonly kind: 'lift' | 'allow-reports' | 'clear-flags' }
  | { readonly kind: 'bar-reports'; readonly days: number }
  | { readonly kind: 'penalise'; readonly xp: number }
  | { readonly kind: 'grant'; readonly item: (typeof ITEMS)[number]; readonly count: number }
  | { readonly kind: 'hand-over'; readonly groupId: GroupId }
)

export interface EventPlan {
  readonly name: string
  readonly title: string
  readonly from: Day
  readonly to: Day
  readonly multiplier: number
  readonly cards: number | null
}

export type SettingAct =
  | { readonly kind: 'block-term' | 'unblock-term'; readonly term: string }
  | { readonly kind: 'add-topic' | 'remove-topic' | 'cancel-event' | 'reset-amount'; readonly name: string }
  | { readonly kind: 'set-amount'; readonly name: string; readonly amount: number }
  | ({ readonly kind: 'plan-event' } & EventPlan)
  | { readonly kind: 'sharing'; readonly state: 'on' | 'off' }

/** All that an operator can change, as plain data. The audit log keeps it as it is here. */
export type Act = ContentAct | PersonAct | SettingAct
