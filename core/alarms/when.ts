import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../lib/clock.ts'
import { parseTimeOfDay, type TimeOfDay } from '../learners/days.ts'
import { withEnglishKeywords } from '../learners/keywords.ts'
import { readWeekly, splitWeekly } from '../learners/typed-times.ts'

export type When = { readonly time: TimeOfDay; readonly weekdays?: number[] } | { readonly inMs: number }

const COUNTDOWN = /^(in\s*|\+)?(?:(\d+)\s*h(?:ours?|rs?)?)?\s*(?:(\d+)\s*(m(?:in(?:ute)?s?)?)?)?$/i
/** "2 days" is a wait that is too long, and not two o'clock on every day. */
const IN_DAYS = /^(?:in )?\d+ days?\b/i
/** "in 1 hour 30 minutes" is the longest way to say when. */
const MAX_WHEN_WORDS = 5

/**
 * Reads a time of day, with or without weekdays, or a wait of up to a day: `in 10m`, `+1h30`, `45 min`. A bare `7h` is
 * seven o'clock.
 */
export function parseWhen(text: string): When | undefined {
  const plain = withEnglishKeywords(text)
  const time = parseTimeOfDay(plain.replace(/^at\s+/i, ''))
  if (time !== undefined) return { time }
  const weekly = IN_DAYS.test(plain) ? undefined : readWeekly(text)
  if (weekly?.weekdays) return weekly
  const [, lead, hours = 0, minutes = 0, minutesUnit] = COUNTDOWN.exec(plain) ?? []
  const inMs = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS
  return (lead || minutesUnit) && inMs > 0 && inMs <= DAY_MS ? { inMs } : undefined
}

/** Reads `weekdays 7:30 pm Gym`: as many words as make days and a time, and then a label. */
export function parseAlarm(text: string): { when: When; label: string } | undefined {
  const { time, weekdays, rest = '' } = splitWeekly(text) ?? {}
  if (time !== undefined && weekdays && !IN_DAYS.test(withEnglishKeywords(text)))
    return UNIT.test(withEnglishKeywords(rest)) ? undefined : { when: { time, weekdays }, label: rest }
  const words = text.trim().split(/\s+/)
  for (let count = Math.min(words.length, MAX_WHEN_WORDS); count > 0; count--) {
    const when = parseWhen(words.slice(0, count).join(' '))
    const label = words.slice(count).join(' ')
    if (when) return UNIT.test(withEnglishKeywords(label)) ? undefined : { when, label }
  }
  return undefined
}

/** In "in 2 days" or "13 pm" the last word is no label: the time was not understood. */
const UNIT = /^(s|secs?|seconds?|h|hours?|d|days?|weeks?|[ap]m)\b/i
