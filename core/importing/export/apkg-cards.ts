import { createEmptyCard, fsrs, State } from 'ts-fsrs'
import { REVIEW_KIND } from '../../readers/anki/history.ts'
import type { PastReview } from '../../readers/reading.ts'
import { STARTING_EASE } from './apkg-schema.ts'

/** A card's FSRS state. Without one, the card's history is replayed with the default parameters. */
export interface CardSchedule {
  card: PastReview['card']
  due: Date
  stability: number
  difficulty: number
  reps: number
  lapses: number
}

export interface CardState {
  /** The columns of `cards` from `type` to `lapses`. */
  columns: number[]
  data: string
  /** For each review, its time and the columns of `revlog` from `ease` on. */
  log: { atMs: number; columns: number[] }[]
}

const DAY_MS = 86_400_000

const QUEUE = { new: 0, review: 2 }
const KIND_BY_STATE = {
  [State.New]: REVIEW_KIND.learning,
  [State.Learning]: REVIEW_KIND.learning,
  [State.Review]: REVIEW_KIND.review,
  [State.Relearning]: REVIEW_KIND.relearning,
}
const scheduler = fsrs({ enable_fuzz: false })

/**
 * Every studied card goes out as a review card, since Anki's learning steps need not match ours. A new card's `due` is
 * its place in the queue, and a review card's is a count of days from the collection's creation.
 */
export function cardState(
  reviews: PastReview[],
  schedule: CardSchedule | undefined,
  place: { position: number; createdMs: number },
): CardState {
  if (reviews.length === 0 && !schedule?.reps) {
    return { columns: [QUEUE.new, QUEUE.new, place.position, 0, 0, 0, 0], data: '{}', log: [] }
  }
  let card = createEmptyCard(new Date(0))
  const log = reviews
    .toSorted((a, b) => a.atMs - b.atMs)
    .map(({ atMs, rating, durationMs = 0 }) => {
      const before = card
      card = scheduler.next(before, new Date(atMs), rating).card
      const intervals = [card.scheduled_days, before.scheduled_days]
      return {
        atMs,
        columns: [rating, ...intervals, STARTING_EASE, Math.round(durationMs), KIND_BY_STATE[before.state]],
      }
    })

  const { due, stability, difficulty, reps, lapses } = schedule ?? card
  const lastMs = log.at(-1)?.atMs
  const intervalDays = Math.max(1, Math.round(lastMs === undefined ? stability : (due.getTime() - lastMs) / DAY_MS))
  const dueDay = Math.max(0, Math.floor((due.getTime() - place.createdMs) / DAY_MS))
  return {
    columns: [QUEUE.review, QUEUE.review, dueDay, intervalDays, STARTING_EASE, reps, lapses],
    data: JSON.stringify({ s: stability, d: difficulty }),
    log,
  }
}
