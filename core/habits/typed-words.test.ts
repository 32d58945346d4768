import { expect, test } from 'vitest'
import { findPlaces } from '../learners/time-zones.ts'
import { readPauseDays } from './pause.ts'

test.each([
  ['5', 5],
  ['until 18 March', 17],
  ['bis 18. März', 17],
  ['до 18 марта', 17],
  ['đến 18 tháng 3', 17],
  ['Friday', 5],
  ['for 2 weeks', 14],
  ['3 days', 3],
  ['today', 1],
  ['soon', undefined],
])('on Monday 2 March, a pause of “%s” lasts %s days', (text, days) => {
  expect(readPauseDays(text, '2026-03-02')).toBe(days)
})

test.each([
  ['EST', ['America/New_York']],
  ['Eastern Standard Time', ['America/New_York']],
  ['US/Pacific', ['America/Los_Angeles']],
  ['p.d.t.', ['America/Los_Angeles']],
  ['MESZ', ['Europe/Berlin']],
  ['Central European Summer Time', ['Europe/Berlin']],
  ['МСК', ['Europe/Moscow']],
  ['IST', ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem']],
  ['Estonia', ['Europe/Tallinn']],
])('the zone “%s” is %s', async (text, zones) => {
  expect((await findPlaces(text, new Date('2026-07-01'))).map(({ zone }) => zone)).toEqual(zones)
})
