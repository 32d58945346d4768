import { DateTime, IANAZone } from 'luxon'
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../lib/clock.ts'

/** A learner's day, as `YYYY-MM-DD`. Days compare as strings. */
export type Day = string

/** Minutes after local midnight. */
export type TimeOfDay = number

/** A late night belongs to the day before it. */
const DAY_STARTS_AT_HOUR = 4

/** Looking a zone up is slow, and a replayed history asks about the same days again and again. */
const MOST_REMEMBERED = 50_000
const remembered = new Map<string, number>()

function remember(key: string, lookUp: () => number): number {
  if (remembered.size >= MOST_REMEMBERED) remembered.clear()
  const value = remembered.get(key) ?? lookUp()
  remembered.set(key, value)
  return value
}

/** An offset that is the same at both ends of a UTC day holds all through it. */
function offsetMs(instant: Date, zone: string): number {
  const lookUp = (ms: number): number => IANAZone.create(zone).offset(ms) * MINUTE_MS
  const atMidnight = (day: number): number => remember(`${zone} ${day}`, () => lookUp(day * DAY_MS))
  const day = Math.floor(instant.getTime() / DAY_MS)
  const offset = atMidnight(day)
  return offset === atMidnight(day + 1) ? offset : lookUp(instant.getTime())
}

/** Whole days since 1970, in which a learner's days can be counted and subtracted. */
export function dayNumberOf(instant: Date, zone: string): number {
  return Math.floor((instant.getTime() + offsetMs(instant, zone) - DAY_STARTS_AT_HOUR * HOUR_MS) / DAY_MS)
}

export function dayOf(instant: Date, zone: string): Day {
  return addDays('1970-01-01', dayNumberOf(instant, zone))
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10)
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS
}

export function startOfDay(day: Day, zone: string): Date {
  return new Date(remember(`${zone} ${day}`, () => localInstant(day, DAY_STARTS_AT_HOUR * 60, zone).getTime()))
}

/** 1 is Monday and 7 is Sunday. */
function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7
}

export function mondayOf(day: Day): Day {
  return addDays(day, 1 - weekdayOf(day))
}

export function timeOfDayAt(instant: Date, zone: string): TimeOfDay {
  return Math.floor(((instant.getTime() + offsetMs(instant, zone)) % DAY_MS) / MINUTE_MS)
}

/**
 * The first instant after `after` at which the zone's clocks show `time`, on one of `weekdays` if given. Each date
 * has exactly one: a time that the clocks skip comes an hour later, and one that they repeat counts the first time.
 */
export function nextOccurrence(time: TimeOfDay, zone: string, after: Date, weekdays?: readonly number[]): Date {
  for (let date = dayOf(after, zone); ; date = addDays(date, 1)) {
    if (weekdays?.length && !weekdays.includes(weekdayOf(date))) continue
    const instant = localInstant(date, time, zone)
    if (instant > after) return instant
  }
}

function localInstant(date: Day, time: TimeOfDay, zone: string): Date {
  const local = DateTime.fromISO(`${date}T${formatTimeOfDay(time)}`, { zone })
  return new Date(Math.min(...local.getPossibleOffsets().map((reading) => reading.toMillis())))
}

export function formatTimeOfDay(time: TimeOfDay): string {
  return [Math.floor(time / 60), time % 60].map((part) => String(part).padStart(2, '0')).join(':')
}

/** Reads `7`, `07:30`, `7.30`, `0730`, `19h30` and `7:30 pm`. */
export function parseTimeOfDay(text: string): TimeOfDay | undefined {
  const match = /^(\d{1,2})[:.h ]?(\d{2})?\s*(?:([ap])\.?m?\.?)?$/i.exec(text.normalize('NFKC').trim())
  if (!match) return undefined
  const [hour, minute, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]?.toLowerCase()]
  if (minute > 59 || hour > 23 || (half && (hour < 1 || hour > 12))) return undefined
  return (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + minute
}
