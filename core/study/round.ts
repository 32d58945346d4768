import type { LearnerId, RoundId } from '../../db/ids.ts'
import type { CardKey } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Forecast, Rating } from '../scheduling/schedule.ts'
import type { Way } from './ask.ts'
import type { Attempt } from './moves.ts'
import type { Question } from './question.ts'
import type { StudyCard } from './study-card.ts'

/** A run of questions. It is stored, so it survives restarts and follows the learner between platforms. */
export interface Round<Extra = unknown> {
  readonly id: RoundId
  readonly learnerId: LearnerId
  readonly kind: string
  readonly step: number
  readonly state: RoundState<Extra>
  readonly startedAt: Date
  readonly touchedAt: Date
  readonly endedAt: Date | null
}

export interface RoundState<Extra = unknown> {
  /** The first is being asked. */
  readonly queue: readonly Item[]
  readonly question?: Question
  /** A hash of the card's text when the question was asked, so that an edit is noticed. */
  readonly wording?: string
  readonly askedAtMs: number
  /** The first answer to each card in each pass. */
  readonly tries: readonly Try[]
  /** On the last answer; it heads the next screen. */
  readonly verdict?: Verdict
  /** Time spent answering, without breaks. */
  readonly activeMs: number
  /** What a card usually takes this learner. */
  readonly paceMs: number
  readonly forecast?: Forecast
  /** No answer counts after this. */
  readonly deadlineMs?: number
  /** Whatever the round's kind keeps for itself. */
  readonly extra: Extra
}

export interface Item extends CardKey {
  readonly way?: Way
  /** For a kind that asks each card more than once by design. */
  readonly pass?: string
  /** The card was missed and is back. */
  readonly repair?: boolean
}

export interface Try extends CardKey {
  readonly pass?: string
  readonly rating: Rating
}

export interface Verdict extends Attempt, CardKey {
  /** The step that was answered. */
  readonly step: number
  readonly prompt: string
  readonly answer: string
  readonly mode: Question['mode']
  /** Where the answer moved the schedule. */
  readonly review?: { readonly logId: number; readonly intervalMs: number; readonly leech: boolean }
}

/** A round, with the card that it is asking. */
export interface Position<Extra = unknown> {
  readonly round: Round<Extra>
  readonly card?: StudyCard
  /** What the answer that led here earned. It is shown once and not stored. */
  readonly xpEarned?: number
}

export interface Turn<Extra> {
  /** With this answer's time and try already in it, and its item still at the head of the queue. */
  readonly state: RoundState<Extra>
  readonly item: Item
  readonly attempt: Attempt
  /** From the question being put to its answer, breaks included. */
  readonly elapsedMs: number
}

/** What differs between kinds of round. Asking, judging, scheduling and storing are the same for all. */
/** What a group's drill or quiz changes about how an answer is credited. */
export interface CreditTerms {
  /** The group can watch XP but must not learn the verdict, so a miss pays as much as a right answer. */
  readonly isPrivate?: boolean
  /** The group has no coins, so the answer counts for no quest. */
  readonly isUnpaid?: boolean
}

export interface RoundRules<Extra = unknown> {
  readonly kind: string
  /** Whether it offers hints, undo and "I was right". */
  readonly assists: boolean
  /** Which cards an answer may reschedule. Only an exam's plan, `all`, reviews a card that is not due. */
  readonly schedules: 'all' | 'due-and-new' | 'due' | 'none'
  /** Whether a card that is waiting its turn need no longer be asked. */
  skips?(item: Item, card: StudyCard, startedAt: Date): boolean
  /**
   * Returns the rest of the queue (an empty one ends the round), and this answer's rating, if any. An answer that
   * `isLate` earns nothing outside the round.
   */
  afterAttempt(turn: Turn<Extra>): { queue: readonly Item[]; extra?: Extra; rating?: Rating; isLate?: boolean }
  creditTerms?(extra: Extra): CreditTerms
  /** Called once as the round ends, for whatever reason. What it returns replaces `extra`. */
  end?(actor: LearnerScope, round: Round<Extra>): Promise<Extra>
}

/** A planned round never holds more, whatever the allowance. The next one takes up the rest. */
export const MAX_ROUND_CARDS = 300

/** The card has been answered in another round, such as a lesson, while this one stood open. */
export function isAnsweredSince(item: Item, { memory }: StudyCard, startedAt: Date): boolean {
  return !item.repair && !!memory?.reviewedAt && memory.reviewedAt > startedAt
}

/** A missed card comes back after this many others: soon, but not from short-term memory. */
const REPAIR_DISTANCE = 4

export function withRepair(rest: readonly Item[], item: Item, distance = REPAIR_DISTANCE): Item[] {
  return [...rest.slice(0, distance), { ...item, repair: true }, ...rest.slice(distance)]
}

export function isOfKind<Extra>(round: Round, rules: RoundRules<Extra>): round is Round<Extra> {
  return round.kind === rules.kind
}
