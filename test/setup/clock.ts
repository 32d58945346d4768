import { DateTime, type DurationLike } from 'luxon'
import type { Clock } from '../../lib/clock.ts'

export interface TestClock extends Clock {
  advance(duration: DurationLike): void
  set(instant: string | Date): void
}

/** Stands still until it is moved. A time with no offset is UTC, and a day is 24 hours. */
export function testClock(isoStart: string): TestClock {
  let now = parse(isoStart)
  return {
    now: () => now.toJSDate(),
    advance(duration) {
      now = now.plus(duration)
    },
    set(instant) {
      now = parse(typeof instant === 'string' ? instant : instant.toISOString())
    },
  }
}

function parse(iso: string) {
  const instant = DateTime.fromISO(iso, { zone: 'utc' })
  if (!instant.isValid) throw new Error(`Not an ISO time: ${iso}`)
  return instant
}
