import type { Database } from 'node-sqlite3-wasm'
import type { PastReview } from '../reading.ts'

export type Review = Omit<PastReview, 'card'>

export const REVIEW_KIND = { learning: 0, review: 1, relearning: 2, filtered: 3, manual: 4, rescheduled: 5 }

const RATINGS = [1, 2, 3, 4] as const
const THREE_BUTTON_RATINGS = [1, 3, 4, 4] as const

/** The reviews that shaped each card's schedule, oldest first, by card id. */
export function readHistories(database: Database, firstScheduler: boolean): Map<string, Review[]> {
  const histories = new Map<string, Review[]>()
  const statement = database.prepare('select id, cid, ease, factor, time, type from revlog order by id')
  try {
    for (const entry of statement.iterate()) {
      const cardId = String(entry.cid)
      const kind = Number(entry.type)
      // An ease factor of zero marks a manual entry as a reset, and a filtered one as cramming.
      const hasFactor = Number(entry.factor) !== 0
      if (kind === REVIEW_KIND.manual && !hasFactor) histories.delete(cardId)
      if (kind >= REVIEW_KIND.manual || (kind === REVIEW_KIND.filtered && !hasFactor)) continue

      const isStep = kind === REVIEW_KIND.learning || kind === REVIEW_KIND.relearning
      const rating = (firstScheduler && isStep ? THREE_BUTTON_RATINGS : RATINGS)[Number(entry.ease) - 1]
      if (!rating) continue
      const durationMs = Math.round(Number(entry.time))
      const history = histories.get(cardId) ?? []
      history.push({ atMs: Number(entry.id), rating, ...(durationMs > 0 && { durationMs }) })
      histories.set(cardId, history)
    }
  } finally {
    statement.finalize()
  }
  return histories
}
