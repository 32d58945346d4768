import { expect, test } from 'vitest'
import { readSchedule } from './read-schedule.ts'

test.each([
  ['weekdays at 09:30, 5 cards from Onboarding terms', '12345', 570, 5, 'Onboarding terms'],
  ['Every day at 5 pm', '1234567', 1020, undefined, undefined],
  ['10 cards on Mon, Wed and Fridays at 8 from “Words from home”.', '135', 480, 10, 'Words from home'],
  ['tue - thurs 9.15 1 card', '234', 555, 1, undefined],
  ['sat to mon 12:00', '167', 720, undefined, undefined],
  ['weekends 9 3 terms', '67', 540, 3, undefined],
  ['по будням в 09:30, 5 карточек из Слова из дома', '12345', 570, 5, 'Слова из дома'],
  ['пн, ср-пт в 7 вечера', '1345', 1140, undefined, undefined],
  ['Mo bis Do um 9 Uhr, 5 Karten aus „Tag und Nacht“', '1234', 540, 5, 'Tag und Nacht'],
  ['thứ 2 và thứ sáu lúc 09:30, 5 thẻ từ Từ mới', '15', 570, 5, 'Từ mới'],
  ['０９:３０', '12345', 570, undefined, undefined],
  ['weekdays at 2', '12345', 840, undefined, undefined],
  ['fri 4:30', '5', 990, undefined, undefined],
  ['по будням в 2 часа дня', '12345', 840, undefined, undefined],
  ['weekdays at 02:00', '12345', 120, undefined, undefined],
  ['weekdays at 6 am', '12345', 360, undefined, undefined],
  ['weekdays at 7', '12345', 420, undefined, undefined],
])('reads %s', (text, days, time, size, deckName) => {
  expect(readSchedule(text)).toEqual({ weekdays: [...days].map(Number), time, size, deckName })
})

test.each([
  '',
  'weekdays',
  'weekdays at 25:00',
  'fortnightly at 9:00',
  'not mondays at 9',
  '5 cards from German',
  'daily at 9 and 17',
])('does not guess at "%s"', (text) => expect(readSchedule(text)).toBeUndefined())
