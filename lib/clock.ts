/** The one source of time for code and SQL: queries take `now` as a parameter and never call `now()`. */
export interface Clock {
  now(): Date
}

export const systemClock: Clock = { now: () => new Date() }

export const SECOND_MS = 1000
export const MINUTE_MS = 60 * SECOND_MS
export const HOUR_MS = 60 * MINUTE_MS
export const DAY_MS = 24 * HOUR_MS

export function later(instant: Date, offsetMs: number): Date {
  return new Date(instant.getTime() + offsetMs)
}
