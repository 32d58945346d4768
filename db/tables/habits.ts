import type { Generated } from 'kysely'
import type { DeckId, LearnerId, RoundId } from '../ids.ts'

/** Named counters. One that is absent stands at 0. */
export type Counters<Name extends string = string> = Partial<Record<Name, number>>

export type CappedSource = 'lessons' | 'reviews' | 'games' | 'quests' | 'community'
export type XpSource = CappedSource | 'prize' | 'penalty'

export interface Badge {
  /** Such as `words-100`, `month-2026-03` or `event-spring`. */
  name: string
  day: string
  /** The operator's words, for a badge that the product does not know by name. */
  title?: string
}

export interface Quest {
  kind: string
  /** What the day's tally of the kind's event must reach. */
  target: number
  paid: boolean
}

export interface HabitTables {
  reminders: {
    learnerId: LearnerId
    slot: 'morning' | 'evening'
    /** Minutes after midnight, on the learner's clock. */
    time: number
    nextAt: Date
  }
  /** A row for each learner who wants the report. */
  weeklyReports: { learnerId: LearnerId; nextAt: Date }
  habits: {
    learnerId: LearnerId
    /** The sum of the learner's `xpEntries`. */
    xp: number
    earnedAt: Date | null
    /** These two are the sums of the learner's `rewards`. */
    coins: number
    gems: number
    freezes: number
    boosters: number
    boostUntil: Date | null
    /** As of `safeThrough`: the last day that was studied or excused. Read it through `streakOn`. */
    streak: number
    bestStreak: number
    safeThrough: string | null
    /** What badges are measured by. */
    counts: Counters
    badges: Badge[]
    /** Quest events that another subject has made possible for this learner. */
    offers: string[]
  }
  habitDays: {
    learnerId: LearnerId
    day: string
    tallies: Generated<Counters>
    quests: Generated<Quest[]>
    /** Why a day without study did not break the streak. */
    excuse: 'freeze' | 'rest' | 'travel' | null
  }
  /** One entry per cause. An undo deletes its answer's entries. */
  xpEntries: {
    learnerId: LearnerId
    cause: string
    source: XpSource
    /** 0 past a source's cap, and negative for a penalty. */
    amount: number
    deckId: DeckId | null
    day: string
    at: Date
  }
  /** One entry per cause, negative for a purchase. */
  rewards: { learnerId: LearnerId; cause: string; coins: number; gems: number; at: Date }
  deckMastery: { learnerId: LearnerId; deckId: DeckId; points: number }
  /** What a round's last answer gave. */
  answerReceipts: { roundId: RoundId; receipt: unknown }
  pauses: {
    learnerId: LearnerId
    firstDay: string
    lastDay: string
    /** When the sweep ends it; null once it has. */
    nextAt: Date | null
  }
  xpFlags: {
    learnerId: LearnerId
    day: string
    reason: 'too-fast' | 'marathon' | 'every-cap'
    dismissedAt: Date | null
  }
  /** Only what an operator changed; defaults live in code. */
  economyAmounts: { name: string; amount: number }
  economyEvents: {
    name: string
    title: string
    multiplier: number
    /** Makes it a challenge: this many cards earn its badge. */
    cards: number | null
    startsAt: Date
    endsAt: Date
  }
}
