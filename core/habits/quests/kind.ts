/** What a day's tallies count, and so what a quest can ask for. */
export type QuestEvent =
  'learned' | 'reviewed' | 'read' | 'minutes' | 'right' | 'weak' | 'goalRead' | ReportedQuestEvent

/** Deeds that are not answers, which are reported through `recordQuestEvent`. */
export type ReportedQuestEvent = 'game' | 'group' | 'community'

/** What a learner has to work with today. Counts may stop at `AVAILABILITY_LIMIT`. */
export interface Availability {
  readonly notes: number
  /** Notes short and plain enough to be asked in a game or a test. */
  readonly plainNotes: number
  /** These two are within what is left of the day's allowances. */
  readonly due: number
  readonly fresh: number
  readonly weak: number
  readonly goalCards: number
  readonly offers: readonly string[]
}

export const AVAILABILITY_LIMIT = 200

export interface QuestKind {
  /** Worded by `quest-NAME`. */
  readonly name: string
  readonly event: QuestEvent
  /** The first two places go to `daily` kinds, and `spare` ones stand in for whatever is not possible. */
  readonly rotation: 'daily' | 'varied' | 'spare'
  /** What to ask of this learner. */
  size(availability: Availability): number
  /** How much more of the deed can be done today. */
  room(availability: Availability): number
}

export const ENDLESS = Number.POSITIVE_INFINITY

/** A share of the learner's daily goal, within bounds. */
export function sized({ goalCards }: Availability, rule: { share: number; min: number; max: number }): number {
  return Math.max(rule.min, Math.min(rule.max, Math.round(goalCards * rule.share)))
}
