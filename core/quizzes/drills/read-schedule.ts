import { WEEKDAYS } from '../../habits/reminders/settings.ts'
import { parseTimeOfDay, type TimeOfDay } from '../../learners/days.ts'
import { withEnglishKeywords } from '../../learners/keywords.ts'

export interface TypedSchedule {
  readonly weekdays: number[]
  readonly time: TimeOfDay
  readonly size?: number
  readonly deckName?: string
}

const DAY_NAMES = ['mondays', 'tuesdays', 'wednesdays', 'thursdays', 'fridays', 'saturdays', 'sundays']
const DAY_SETS = new Map([
  ['weekday', WEEKDAYS.slice(0, 5)],
  ['workday', WEEKDAYS.slice(0, 5)],
  ['weekend', WEEKDAYS.slice(5)],
  ['daily', WEEKDAYS],
  ['day', WEEKDAYS],
  ['everyday', WEEKDAYS],
])
const FILLERS = new Set(['', 'at', 'on', 'every', 'each', 'and', '&', 'with'])
const SOURCE = /^(.*?)(?<!\p{L})(?:from|из|aus|từ)\s+(.+)$/isu
const SIZE = /(?<![\d:.])(\d+)\s*(?:cards?|terms?|words?|questions?)\b/

/** Reads `weekdays at 09:30, 5 cards from Onboarding terms` and `mon, wed-fri 5 pm`. With no days, it is weekdays. */
export function readSchedule(text: string): TypedSchedule | undefined {
  const [, head = text, deck] = SOURCE.exec(text.normalize().trim()) ?? []
  const when = withEnglishKeywords(head).toLowerCase()
  const size = SIZE.exec(when)?.[1]
  const words = when
    .replace(SIZE, ' ')
    .replace(/\s*[-–]\s*|\s+to\s+/g, '-')
    .split(/[\s,;/]+/)
    .filter((word) => !FILLERS.has(word))
  const days = words.flatMap(daysIn)
  const clock = words.filter((word) => daysIn(word).length === 0).join(' ')
  // "9 and 17" is two times, and not 09:17.
  const time = /\d \d/.test(clock) ? undefined : parseTimeOfDay(clock)
  if (time === undefined) return undefined
  return {
    weekdays: days.length > 0 ? WEEKDAYS.filter((day) => days.includes(day)) : daysIn('weekdays'),
    time,
    size: size === undefined ? undefined : Number(size),
    deckName: deck?.replace(/^["“„«]|["”“»]?\.?$/g, ''),
  }
}

function daysIn(word: string): number[] {
  const set = DAY_SETS.get(word.replace(/s$/, ''))
  if (set) return set
  const ends = word.split('-').map((part) => DAY_NAMES.findIndex((name) => part.length >= 3 && name.startsWith(part)))
  const [first = -1, last = first] = ends
  if (ends.length > 2 || first < 0 || last < 0) return []
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => ((first + step) % 7) + 1)
}
