import { IANAZone } from 'luxon'
import { fold } from '../fold.ts'
import { parseTimeOfDay, type TimeOfDay, timeOfDayAt } from './days.ts'

export interface Place {
  readonly zone: string
  readonly name: string
}

const MAX_PLACES = 4
/** How far someone's reading of their clock may be from ours. */
const CLOCK_SLACK_MINUTES = 12
/** A namesake this many times smaller than the largest is not asked about: Paris is in France. */
const NAMESAKE_RATIO = 10

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name)
}

/** The zones that someone may mean by a city, a country, the time on their clock, `UTC+2` or an IANA name. */
export async function findPlaces(text: string, now: Date): Promise<Place[]> {
  const typed = text.trim()
  if (/^(utc|gmt)$/i.test(typed)) return [{ zone: 'UTC', name: 'UTC' }]
  if (typed.includes('/') && isTimeZone(typed)) {
    const zone = new Intl.DateTimeFormat('en', { timeZone: typed }).resolvedOptions().timeZone
    return [{ zone, name: placeName(zone) }]
  }
  const cities = await loadCities()
  const time = parseTimeOfDay(typed) ?? timeAtOffset(typed, now)
  if (time !== undefined) return placesAtTime(cities, time, now)

  const [wanted = '', region] = fold(typed).split(/ ?, ?/)
  const named = cities.filter((city) => city.names.includes(wanted) && (!region || city.regions.includes(region)))
  const found = named.length > 0 ? named : cities.filter((city) => city.regions.includes(wanted))
  const likely = found.filter((city) => city.people * NAMESAKE_RATIO >= (found[0]?.people ?? 0))
  const byZoneName = Intl.supportedValuesOf('timeZone').filter((zone) => fold(placeName(zone)) === wanted)
  if (likely.length === 0) return byZoneName.map((zone) => ({ zone, name: placeName(zone) }))
  return firstOfEach(likely, (city) => city.zone)
}

export function placeName(zone: string): string {
  return zone.slice(zone.lastIndexOf('/') + 1).replaceAll('_', ' ')
}

interface City extends Place {
  readonly names: string[]
  readonly regions: string[]
  readonly people: number
}

let cities: City[] | undefined

/** Largest first. */
async function loadCities(): Promise<City[]> {
  const { cityMapping } = (await import('city-timezones')).default
  cities ??= cityMapping
    .filter((city) => city.timezone && IANAZone.create(city.timezone).isValid)
    .map((city) => ({
      zone: city.timezone,
      name: `${city.city}, ${city.country}`,
      names: [fold(city.city), fold(city.city_ascii)],
      regions: [city.country, city.province, city.iso2, city.iso3].filter(Boolean).map((name) => fold(String(name))),
      people: city.pop,
    }))
    .sort((a, b) => b.people - a.people)
  return cities
}

function timeAtOffset(text: string, now: Date): TimeOfDay | undefined {
  const match = /^(?:utc|gmt)?\s*([+−-])\s*(\d{1,2})(?::?(\d{2}))?$/i.exec(text)
  if (!match) return undefined
  const offsetMinutes = (match[1] === '+' ? 1 : -1) * (Number(match[2]) * 60 + Number(match[3] ?? 0))
  return (timeOfDayAt(now, 'UTC') + offsetMinutes + 2 * 1440) % 1440
}

/** Zones that agree now may part at the next clock change, so one place is offered for each way of changing. */
function placesAtTime(all: City[], time: TimeOfDay, now: Date): Place[] {
  const matching = all.filter((city) => {
    const apart = Math.abs(timeOfDayAt(now, city.zone) - time)
    return Math.min(apart, 1440 - apart) <= CLOCK_SLACK_MINUTES
  })
  const seasons = [0, 3, 6, 9].map((month) => Date.UTC(now.getUTCFullYear(), month, 28))
  const oneAZone = matching.filter((city, at) => matching.findIndex(({ zone }) => zone === city.zone) === at)
  return firstOfEach(oneAZone, ({ zone }) => seasons.map((ms) => IANAZone.create(zone).offset(ms)).join())
}

function firstOfEach(found: City[], keyOf: (city: City) => string): Place[] {
  const places = new Map<string, Place>()
  for (const city of found) if (!places.has(keyOf(city))) places.set(keyOf(city), { zone: city.zone, name: city.name })
  return [...places.values()].slice(0, MAX_PLACES)
}
