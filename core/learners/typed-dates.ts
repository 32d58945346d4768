import { DateTime } from 'luxon'
import { addDays, type Day } from './days.ts'
import { withEnglishKeywords } from './keywords.ts'
import { weekdaysNamed } from './typed-times.ts'

/** The English, German, Russian and Vietnamese ways to type each word of a date. A phrase comes before its words. */
const DATE_WORDS = {
  'in 2 days': '(?:the )?day after tomorrow|übermorgen|послезавтра|ngày (?:kia|mốt)',
  'in 1 days': 'tomorrow|morgen|завтра|ngày mai',
  'in 0 days': 'today|tonight|heute|сегодня|hôm nay',
  'in 1 weeks': 'next week|nächste woche|(?<!(?:\\d|thứ \\p{L}+|nhật) )tuần (?:sau|tới)',
  'in 1 months': 'next month|nächsten monat|(?<!\\d )tháng (?:sau|tới)',
  mon: 'понедельник[ау]',
  tue: 'вторник[ау]',
  wed: 'сред[ые]',
  thu: 'четверг[ау]',
  fri: 'пятниц[ые]',
  sat: 'суббот[ые]',
  sun: 'воскресень[яю]',
  weeks: 'week|wochen?|недел[юиья]|tuần',
  months: 'month|monat(?:en?)?|месяц(?:а|ев)?|tháng',
  days: 'day',
  '1': 'a|one|eine[mnr]?|один|одну|một',
  '2': 'two|zwei|дв[ае]|(?<!thứ )hai',
  '3': 'three|drei|три|(?<!thứ )ba',
  '4': 'four|vier|четыре|bốn',
  '5': 'five|fünf|пять|(?<!thứ )năm(?! \\d{4})',
  '6': 'six|sechs|шесть|(?<!thứ )sáu',
  '7': 'seven|sieben|семь|(?<!thứ )bảy',
  '10': 'ten|zehn|десять|mười',
}
const DATE_PATTERNS = Object.entries(DATE_WORDS).map(
  ([word, ways]) => [new RegExp(`(?<!\\p{L})(?:${ways})(?!\\p{L})`, 'gu'), word] as const,
)

/** As they stand after `withEnglishKeywords`. */
const FILLERS =
  /(?<!\p{L})(?:until|till?|by|to|on|at|in|for|due|the|of|next|this|am|zum|den|dem|für|(?:nächst|kommend|dies)e[nmr]?|до|ко?|на|следующ\p{L}+|года?|cho|tới|trước|trong|nữa|này|năm)(?!\p{L})/gu

const MONTH_NAMES = Array.from({ length: 12 }, (_, month) =>
  ['en', 'de', 'ru'].flatMap((locale) =>
    // Russian has one form for a month alone and another after a day.
    [{}, { day: 'numeric' } as const].map((parts) =>
      new Intl.DateTimeFormat(locale, { ...parts, month: 'long', timeZone: 'UTC' })
        .format(Date.UTC(2024, month))
        .replace(/\P{L}/gu, '')
        .toLowerCase(),
    ),
  ),
)

/** "cho đến ngày 18 tháng 3 năm 2027" is the longest way to give a date. */
const MOST_WORDS = 8
/** 29 February comes within this many years. */
const YEARS_AHEAD = [0, 1, 2, 3, 4]

/**
 * Reads `until 18 March`, `March 9`, `9.3.`, `2027-03-09`, `in 3 days`, `tomorrow` and `Friday`. The whole text must be
 * the date. A weekday is the next one after today, and a date with no year the next from today on. Only a date with a
 * year can be in the past, which the caller must check.
 */
export function readDate(text: string, today: Day): Day | undefined {
  const typed = text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ')
  const plain = withEnglishKeywords(DATE_PATTERNS.reduce((read, [ways, word]) => read.replace(ways, word), typed))
    .replace(/^in (?=days|weeks|months)/, '1 ')
    .replace(FILLERS, ' ')
    .replace(/(?<=\d)(?:st|nd|rd|th|-?го|-?е)(?!\p{L})/gu, '')
    .replace(/[,!?]|\.$/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
  const [first = '', ...others] = plain.split(' ')
  const weekday = /-|^(?:day|daily|week|work|every)/.test(first) ? undefined : weekdaysNamed(first.replace('.', ''))[0]
  if (weekday === undefined) return afterSpan(plain, today) ?? onDate(plain, today)

  const sinceMonday = DateTime.fromISO(today, { zone: 'utc' }).weekday - 1
  const rest = others.join(' ')
  if (rest === '') return addDays(today, ((weekday - sinceMonday + 5) % 7) + 1)
  // "Friday next week".
  return /^(?:1 )?weeks$/.test(rest) ? addDays(today, weekday - sinceMonday + 6) : onDate(rest, today)
}

/** Takes the date from the end of `Biology 9 March`, or else from its start. The rest is returned as it was typed. */
export function splitDate(text: string, today: Day): { day: Day; rest: string } | undefined {
  const words = text.trim().split(/\s+/)
  for (const isAtEnd of [true, false]) {
    for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
      const cut = isAtEnd ? words.length - count : count
      const [before, after] = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')]
      const day = readDate(isAtEnd ? after : before, today)
      if (day) return { day, rest: (isAtEnd ? before : after).replace(/[,;:]$/, '') }
    }
  }
  return undefined
}

function afterSpan(plain: string, today: Day): Day | undefined {
  const [, count, unit] = /^\+?(\d{1,4}) ?(d|days|w|weeks|months)$/.exec(plain) ?? []
  if (!unit) return undefined
  if (unit !== 'months') return addDays(today, Number(count) * (unit.startsWith('w') ? 7 : 1))
  const day = DateTime.fromISO(today, { zone: 'utc' }).plus({ months: Number(count) })
  return day.toISODate() ?? undefined
}

function onDate(plain: string, today: Day): Day | undefined {
  const read = (pattern: RegExp): (string | undefined)[] => pattern.exec(plain)?.slice(1) ?? []
  const [year, month, day] = read(/^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/)
  if (year) return dateOf(today, day, month, year)

  const [left, mark, right, inYear] = read(/^(?:days )?(\d{1,2})([./]| months )(\d{1,2})(?:[./ ](\d{4}|(?<! )\d{2}))?$/)
  if (mark) {
    // 3/9 is in March in America and in September elsewhere. People plan for the nearer one.
    const readings = [dateOf(today, left, right, inYear), mark === '/' ? dateOf(today, right, left, inYear) : undefined]
    const days = readings.filter((reading) => reading !== undefined).sort()
    return days.find((reading) => reading >= today) ?? days[0]
  }

  const [before, name, after, ofYear] = read(/^(?:(\d{1,2})\.? ?)?(\p{L}{3,})\.?(?: (\d{1,2}))?(?: (\d{4}))?$/u)
  if (!name || (before === undefined) === (after === undefined)) return undefined
  const index = MONTH_NAMES.findIndex((names) => names.some((full) => full.startsWith(name.replace('ae', 'ä'))))
  return dateOf(today, before ?? after, String(index + 1), ofYear)
}

function dateOf(today: Day, day?: string, month?: string, year?: string): Day | undefined {
  const inYear = (full: number): Day | undefined =>
    DateTime.utc(full, Number(month), Number(day)).toISODate() ?? undefined
  if (year) return inYear(Number(year.padStart(4, '20')))
  return YEARS_AHEAD.map((ahead) => inYear(Number(today.slice(0, 4)) + ahead)).find((date) => date && date >= today)
}
