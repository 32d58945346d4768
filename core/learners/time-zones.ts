import { IANAZone } from 'luxon'
import { fold } from '../../lib/fold.ts'
import { parseTimeOfDay, type TimeOfDay, timeOfDayAt } from './days.ts'
import { OWN_CITY_NAMES, ownNamesOf } from './own-names.ts'
import { zonesCalled } from './zone-abbreviations.ts'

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

/** The zones that someone may mean by a city, a country, the time on their clock, `EST`, `UTC+2` or an IANA name. */
export async function findPlaces(text: string, now: Date): Promise<Place[]> {
  const typed = text.trim()
  if (/^(utc|gmt)$/i.test(typed)) return [{ zone: 'UTC', name: 'UTC' }]
  const called = zonesCalled(typed)
  if (called.length > 0) return called.map((zone) => ({ zone, name: placeName(zone) }))
  if (typed.includes('/') && isTimeZone(typed)) {
    const zone = new Intl.DateTimeFormat('en', { timeZone: typed }).resolvedOptions().timeZone
    return [{ zone, name: placeName(zone) }]
  }
  const cities = await loadCities()
  const time = parseTimeOfDay(typed) ?? timeAtOffset(typed, now)
  if (time !== undefined) return placesAtTime(cities, time, now)

  const [wanted = '', region] = typed.split(',').map(nameKey)
  if (!wanted) return []
  const [ownZone] = Object.entries(OWN_CITY_NAMES).find(([, names]) => names.map(nameKey).includes(wanted)) ?? []
  if (ownZone && !region) return [{ zone: ownZone, name: placeName(ownZone) }]
  const named = cities.filter((city) => city.names.includes(wanted) && (!region || city.regions.includes(region)))
  const found = named.length > 0 ? named : cities.filter((city) => city.regions.includes(wanted))
  const likely = found.filter((city) => city.people * NAMESAKE_RATIO >= (found[0]?.people ?? 0))
  if (likely.length > 0) return firstOfEach(likely, (city) => city.zone)
  const byZoneName = Intl.supportedValuesOf('timeZone').filter((zone) => nameKey(placeName(zone)) === wanted)
  if (byZoneName.length > 0) return byZoneName.slice(0, MAX_PLACES).map((zone) => ({ zone, name: placeName(zone) }))
  return byOwnName(cities, wanted)
}

/** `Hà Nội` is `Hanoi`, and `St Louis` is `St. Louis`. */
function nameKey(name: string): string {
  return fold(name).replace(/[\s.'’-]/g, '')
}

let ownNames: { city: City; names: string[] }[] | undefined

/** Asking the runtime about every zone is slow, so it is done once, and only when all else has failed. */
function byOwnName(all: City[], wanted: string): Place[] {
  ownNames ??= largestInEachZone(all.filter((city) => /^[A-Z]{2}$/.test(city.country))).map((city) => ({
    city,
    names: ownNamesOf(city.country, city.zone).map(nameKey),
  }))
  const found = ownNames.flatMap(({ city, names }) => (names.includes(wanted) ? city : []))
  return firstOfEach(found, (city) => city.zone)
}

function largestInEachZone(all: City[]): City[] {
  const zones = new Set<string>()
  return all.filter(({ zone }) => !zones.has(zone) && zones.add(zone))
}

export function placeName(zone: string): string {
  return zone.slice(zone.lastIndexOf('/') + 1).replaceAll('_', ' ')
}

interface City extends Place {
  readonly names: string[]
  readonly regions: string[]
  /** Its two-letter code. */
  readonly country: string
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
      names: [nameKey(city.city), nameKey(city.city_ascii)],
      regions: [city.country, city.province, city.iso2, city.iso3].filter(Boolean).map((name) => nameKey(String(name))),
      country: String(city.iso2),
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
  return firstOfEach(largestInEachZone(matching), ({ zone }) =>
    seasons.map((ms) => IANAZone.create(zone).offset(ms)).join(),
  )
}

function firstOfEach(found: City[], keyOf: (city: City) => string): Place[] {
  const places = new Map<string, Place>()
  for (const city of found) if (!places.has(keyOf(city))) places.set(keyOf(city), { zone: city.zone, name: city.name })
  return [...places.values()].slice(0, MAX_PLACES)
}
