import { expect, test } from 'vitest'
import { readDate, splitDate } from './typed-dates.ts'
import { splitWeekly } from './typed-times.ts'

/** A Wednesday. */
const TODAY = '2026-03-04'

const DATES = {
  '2026-03-04': ['today', 'heute', '4 March'],
  '2026-03-05': ['tomorrow', 'bis morgen', 'до завтра', 'ngày mai', 'in a day', 'через день'],
  '2026-03-06': ['Friday', 'by Fri', 'am Freitag', 'до пятницы', 'к пятнице', 'thứ sáu', 'übermorgen', 'next friday'],
  '2026-03-07': ['in 3 days', 'in three days', 'in 3 Tagen', 'через 3 дня', 'sau 3 ngày', '3 ngày nữa', 'thứ bảy'],
  '2026-03-09': ['9 March', 'March 9th', 'Mon, 9 Mar', '9. März', '9.3.', '9/3', '3/9', '09.03.26', '2026-03-09'],
  '2026-03-11': ['Wednesday', 'in a week', 'next week', 'in einer Woche', 'через неделю', 'tuần sau'],
  '2026-03-13': ['Friday next week', 'thứ sáu tuần sau'],
  '2026-03-18': ['until 18 March', 'bis zum 18. März', 'до 18 марта', 'đến ngày 18 tháng 3', 'for two weeks', '3/18'],
  '2026-04-04': ['in 1 month', 'через месяц', 'tháng sau'],
  '2026-05-01': ['1 Mai', 'the 1st of May', '1 мая', 'ngày 1 tháng 5 năm 2026'],
  '2027-03-03': ['3 March'],
  '2028-02-29': ['29 Feb'],
  '2025-03-09': ['9 March 2025'],
}

test.each(Object.entries(DATES))('reads the ways to type %s', (day, ways) => {
  expect(ways.map((way) => [way, readDate(way, TODAY)])).toEqual(ways.map((way) => [way, day]))
})

test.each([
  '',
  '7',
  'March',
  '31 April',
  '9 March 10',
  'weekdays',
  'mon-fri',
  'in days time',
  '13.13.',
  '3 cards',
  'until',
])('does not guess at "%s"', (text) => expect(readDate(text, TODAY)).toBeUndefined())

test.each([
  ['Biology 9 March', 'Biology', '2026-03-09'],
  ['Chapter 3 by March 9', 'Chapter 3', '2026-03-09'],
  ['JLPT N5, in 3 days', 'JLPT N5', '2026-03-07'],
  ['Friday Cell biology', 'Cell biology', '2026-03-06'],
  ['in 3 days', '', '2026-03-07'],
  ['Биология до 9 марта', 'Биология', '2026-03-09'],
  ['Vitamin A 9 March', 'Vitamin A', '2026-03-09'],
])('takes the date out of "%s"', (text, rest, day) => expect(splitDate(text, TODAY)).toEqual({ day, rest }))

test.each([
  ['weekdays 6:30', '12345', 390, ''],
  ['6:30 mon, wed Gym bag', '13', 390, 'Gym bag'],
  ['по будням в 7 вечера Бег', '12345', 1140, 'Бег'],
  ['7:00 on call', undefined, 420, 'on call'],
])('takes the days and the time out of "%s"', (text, days, time, rest) => {
  expect(splitWeekly(text)).toEqual({ weekdays: days && [...days].map(Number), time, rest })
})
