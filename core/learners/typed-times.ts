import { parseTimeOfDay, type TimeOfDay } from './days.ts'
import { withEnglishKeywords } from './keywords.ts'

export interface Weekly {
  /** 1 is Monday. Undefined where the text names no days. */
  readonly weekdays?: number[]
  readonly time: TimeOfDay
}

export interface WeeklyOptions {
  /** For things that nobody does at night: an hour from 1 to 6, with no "am" and no leading zero, is after noon. */
  readonly daytime?: boolean
}

const WEEK = [1, 2, 3, 4, 5, 6, 7]
const DAY_NAMES = ['mondays', 'tuesdays', 'wednesdays', 'thursdays', 'fridays', 'saturdays', 'sundays']
const DAY_SETS = new Map([
  ['weekday', WEEK.slice(0, 5)],
  ['workday', WEEK.slice(0, 5)],
  ['weekend', WEEK.slice(5)],
  ['daily', WEEK],
  ['day', WEEK],
  ['everyday', WEEK],
])
const FILLERS = new Set(['', 'at', 'on', 'every', 'each', 'and', '&', 'with', "o'clock", 'o’clock'])
const SMALL_HOUR = /^[1-6](?:[:.h ]\d{2}| ?h)?$/
const NOON: TimeOfDay = 12 * 60
/** Seven days in Vietnamese take two words each, and a time up to five. */
const MOST_WORDS = 20

/** Reads `weekdays at 09:30`, `mon, wed-fri 5 pm` and `по будням в 7`. The whole text must be days and one time. */
export function readWeekly(text: string, { daytime = false }: WeeklyOptions = {}): Weekly | undefined {
  const words = withEnglishKeywords(text.replace(/(?<=в \d{1,2}(?::\d{2})?(?: часа?)?) дня(?!\p{L})/iu, ' pm'))
    .toLowerCase()
    .replace(/\s*[-–]\s*|\s+to\s+/g, '-')
    .split(/[\s,;/]+/)
    .filter((word) => !FILLERS.has(word))
  const days = words.flatMap(weekdaysNamed)
  const clock = words.filter((word) => weekdaysNamed(word).length === 0).join(' ')
  // "9 and 17" is two times, and not 09:17.
  if (/\d \d/.test(clock)) return undefined
  const time = clock === 'noon' ? NOON : parseTimeOfDay(clock.replace(/(?<=\d) h\b/, ''))
  if (time === undefined) return undefined
  return {
    weekdays: days.length > 0 ? WEEK.filter((day) => days.includes(day)) : undefined,
    time: daytime && SMALL_HOUR.test(clock) ? time + NOON : time,
  }
}

/** Reads `weekdays 6:30 Gym`: as many words as make days and a time. The rest is returned as it was typed. */
export function splitWeekly(text: string, options?: WeeklyOptions): (Weekly & { rest: string }) | undefined {
  const words = text.trim().split(/\s+/)
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    // In "7:00 on call", the "on" belongs to the rest.
    if (count < words.length && FILLERS.has(words[count - 1]?.toLowerCase() ?? '')) continue
    const weekly = readWeekly(words.slice(0, count).join(' '), options)
    if (weekly) return { ...weekly, rest: words.slice(count).join(' ') }
  }
  return undefined
}

/** The days that one lower-case English word names: `fri`, `wed-fri`, `weekends`. */
export function weekdaysNamed(word: string): number[] {
  const set = DAY_SETS.get(word.replace(/s$/, ''))
  if (set) return set
  const ends = word.split('-').map((part) => DAY_NAMES.findIndex((name) => part.length >= 3 && name.startsWith(part)))
  const [first = -1, last = first] = ends
  if (ends.length > 2 || first < 0 || last < 0) return []
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => ((first + step) % 7) + 1)
}
