import type { CardKey } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { changeMemories } from './memories.ts'
import { schedulerOf } from './preferences.ts'
import { type Forecast, type Intervals, intervalsOf, type Memory, type Rating, review } from './schedule.ts'

/** A card that keeps being forgotten is flagged at this many lapses, and again after each few more. */
export const LEECH = { lapses: 8, againEvery: 4 }

type Remembered = CardKey & { readonly memory: Memory | undefined }

export interface Grade {
  readonly rating: Rating
  readonly source: string
  readonly durationMs?: number
  /** The waits that the learner was shown, if any were: the chosen one is kept to. */
  readonly intervals?: Intervals
  readonly forecast?: Forecast
}

export interface Reviewed {
  readonly logId: number
  readonly rating: Rating
  readonly before: Memory | undefined
  readonly after: Memory
  readonly intervalMs: number
  readonly leech: boolean
}

export function intervalsFor(
  actor: LearnerScope,
  { noteId, slot, memory }: Remembered,
  forecast?: Forecast,
): Intervals {
  return intervalsOf(schedulerOf(actor), memory, actor.now, { seed: `${noteId}:${slot}`, forecast })
}

export async function recordReview(actor: LearnerScope, card: Remembered, grade: Grade): Promise<Reviewed> {
  const { noteId, slot, memory: before } = card
  const { rating, source, durationMs } = grade
  const intervalMs = (grade.intervals ?? intervalsFor(actor, card, grade.forecast))[rating]
  const after = review(schedulerOf(actor), before, rating, actor.now, intervalMs)
  const change = { noteId, slot, change: 'review', source, rating, durationMs, before, after } as const
  const [logId = 0] = await changeMemories(actor, [change])
  const lapsed = after.lapses > (before?.lapses ?? 0)
  const leech = lapsed && after.lapses >= LEECH.lapses && (after.lapses - LEECH.lapses) % LEECH.againEvery === 0
  return { logId, rating, before, after, intervalMs, leech }
}
