import { DAY_MS, later } from '../../../lib/clock.ts'
import { nextOccurrence, type TimeOfDay, timeOfDayAt } from '../../learners/days.ts'

export interface Hours {
  readonly from: TimeOfDay
  readonly until: TimeOfDay
}

/** Hours of each day, on someone's clock, in which nothing is sent. */
export interface QuietSpan {
  readonly quietHours: Hours | null
  readonly timeZone: string
}

export function isWithin({ from, until }: Hours, time: TimeOfDay): boolean {
  return from < until ? time >= from && time < until : time >= from || time < until
}

/**
 * The first instant, from `start` on, that lies in none of the spans. Where together they leave no time at all, the
 * last of them gives way, so list them by importance.
 */
export function firstFreeInstant(spans: readonly QuietSpan[], start: Date): Date {
  const giveUpAt = later(start, 2 * DAY_MS)
  for (let at = start; at < giveUpAt; ) {
    const span = spans.find(({ quietHours, timeZone }) => quietHours && isWithin(quietHours, timeOfDayAt(at, timeZone)))
    if (!span?.quietHours) return at
    at = nextOccurrence(span.quietHours.until, span.timeZone, at)
  }
  return firstFreeInstant(spans.slice(0, -1), start)
}
