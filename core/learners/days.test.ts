import fc from 'fast-check'
import { expect, test } from 'vitest'
import { later } from '../../lib/clock.ts'
import { addDays, dayOf, mondayOf, nextOccurrence, parseTimeOfDay, startOfDay } from './days.ts'
import { findPlaces } from './time-zones.ts'

const ZONES = [
  'UTC',
  'America/New_York',
  'Europe/Amsterdam',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'America/St_Johns',
  'Pacific/Kiritimati',
  'Europe/Helsinki',
]

test('a day starts at four in the morning', () => {
  expect(dayOf(new Date('2026-03-04T02:59:59Z'), 'Europe/Berlin')).toBe('2026-03-03')
  expect(dayOf(new Date('2026-03-04T03:00:00Z'), 'Europe/Berlin')).toBe('2026-03-04')
  expect(mondayOf('2026-03-08')).toBe('2026-03-02')
})

test('every instant lies between the start of its day and the start of the next', () => {
  const instant = fc.date({ min: new Date('2026-01-01'), max: new Date('2027-01-01'), noInvalidDate: true })
  const property = fc.property(instant, fc.constantFrom(...ZONES), (now, zone) => {
    const day = dayOf(now, zone)
    expect(startOfDay(day, zone) <= now && now < startOfDay(addDays(day, 1), zone)).toBe(true)
    expect(dayOf(later(startOfDay(day, zone), -1), zone)).toBe(addDays(day, -1))
  })
  fc.assert(property, { seed: 4, numRuns: 300 })
})

test.each([
  ['01:30', '2026-11-01T00:00Z', ['2026-11-01T05:30Z', '2026-11-02T06:30Z']],
  ['02:30', '2026-03-08T00:00Z', ['2026-03-08T07:30Z', '2026-03-09T06:30Z']],
])('%s in New York comes once on the night that the clocks change', (time, from, expected) => {
  const first = nextOccurrence(parseTimeOfDay(time) as number, 'America/New_York', new Date(from))
  const second = nextOccurrence(parseTimeOfDay(time) as number, 'America/New_York', first)
  expect([first, second]).toEqual(expected.map((iso) => new Date(iso)))
})

test.each([
  ['7', 420],
  ['07:30', 450],
  ['7.30', 450],
  ['0730', 450],
  ['19h30', 1170],
  ['7:30 PM', 1170],
  ['12 am', 0],
  ['12pm', 720],
  ['１９：３０', 1170],
  ['24:00', undefined],
  ['7:60', undefined],
  ['13 pm', undefined],
  ['soon', undefined],
])('%s is read as minute %s', (text, minutes) => {
  expect(parseTimeOfDay(text)).toBe(minutes)
})

test.each([
  ['berlin', 'Europe/Berlin'],
  ['Paris', 'Europe/Paris'],
  ['São Paulo', 'America/Sao_Paulo'],
  ['Munich', 'Europe/Berlin'],
  ['München', 'Europe/Berlin'],
  ['Москва', 'Europe/Moscow'],
  ['Новосибирск', 'Asia/Novosibirsk'],
  ['Hà Nội', 'Asia/Ho_Chi_Minh'],
  ['Österreich', 'Europe/Vienna'],
  ['St Louis, Missouri', 'America/Chicago'],
  ['…', undefined],
  ['Portland, Maine', 'America/New_York'],
  ['Japan', 'Asia/Tokyo'],
  ['europe/lisbon', 'Europe/Lisbon'],
  ['UTC', 'UTC'],
  ['17:33', 'Asia/Kolkata'],
  ['UTC+5:45', 'Asia/Kathmandu'],
  ['Atlantis', undefined],
])('%s is in %s', async (text, zone) => {
  expect((await findPlaces(text, new Date('2026-01-15T12:00:00Z')))[0]?.zone).toBe(zone)
})

test('a time that several places share offers one for each way of changing the clocks', async () => {
  const zones = (await findPlaces('1 pm', new Date('2026-01-15T12:00:00Z'))).map((place) => place.zone)
  expect(zones).toEqual(expect.arrayContaining(['Europe/Paris', 'Africa/Kinshasa']))
  expect(zones).not.toContain('Europe/Berlin')
})
