/**
 * What a day's tallies count, and so what a quest can ask for. `read` counts answers that took long enough for the card
 * to have been read, and `goalRead` is the daily goal reached by such answers alone.
 */
export type QuestEvent =
  'learned' | 'reviewed' | 'read' | 'minutes' | 'right' | 'weak' | 'goalRead' | ReportedQuestEvent

/** Events other than answers, which are reported through `recordQuestEvent`. */
export type ReportedQuestEvent = 'game' | 'group' | 'community' | 'photo'

/** What a learner has to work with today. Counts may stop at `AVAILABILITY_LIMIT`. */
export interface Availability {
  readonly notes: number
  /** Notes short and plain enough to be asked in a game or a test. */
  readonly plainNotes: number
  /** `due` and `fresh` (new cards) are capped by what is left of the day's review and new-card limits. */
  readonly due: number
  readonly fresh: number
  readonly weak: number
  readonly goalCards: number
  /** Whether a model would name the things in this learner's photo. */
  readonly hasVision?: boolean
  /** The events that `setQuestEventPossible` has turned on for this learner. */
  readonly offers: readonly string[]
}

export const AVAILABILITY_LIMIT = 200

export interface QuestKind {
  /** Its text is the message `quest-NAME`. */
  readonly name: string
  readonly event: QuestEvent
  /** The first two slots go to `daily` kinds, and `spare` ones replace any that is not possible today. */
  readonly rotation: 'daily' | 'varied' | 'spare'
  /** The target for this learner. */
  size(availability: Availability): number
  /** How many more of its events are possible today. */
  room(availability: Availability): number
}

export const UNLIMITED = Number.POSITIVE_INFINITY

/** A share of the learner's daily goal, within bounds. */
export function sized({ goalCards }: Availability, rule: { share: number; min: number; max: number }): number {
  return Math.max(rule.min, Math.min(rule.max, Math.round(goalCards * rule.share)))
}
