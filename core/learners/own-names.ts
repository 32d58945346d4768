/**
 * Large cities as their own people write them, by zone. The list of cities has English names only, and the runtime
 * translates a city only where it names one of a country's several zones.
 */
export const OWN_CITY_NAMES: Readonly<Record<string, readonly string[]>> = {
  'Europe/Berlin': ['München', 'Muenchen', 'Köln', 'Koeln', 'Nürnberg', 'Frankfurt am Main'],
  'Europe/Vienna': ['Wien'],
  'Europe/Zurich': ['Genève', 'Genf'],
  'Europe/Brussels': ['Bruxelles', 'Brussel'],
  'Europe/Copenhagen': ['København'],
  'Europe/Prague': ['Praha'],
  'Europe/Warsaw': ['Warszawa'],
  'Europe/Rome': ['Roma', 'Milano', 'Napoli', 'Torino', 'Firenze'],
  'Europe/Lisbon': ['Lisboa'],
  'Europe/Athens': ['Αθήνα'],
  'Europe/Bucharest': ['București'],
  'Europe/Belgrade': ['Beograd', 'Београд'],
  'Europe/Kyiv': ['Kyiv', 'Київ', 'Киев', 'Харків', 'Харьков', 'Одеса', 'Одесса', 'Львів'],
  'Europe/Minsk': ['Мінск', 'Минск'],
  'Europe/Moscow': ['Москва', 'Санкт-Петербург', 'Петербург', 'Казань', 'Нижний Новгород', 'Краснодар'],
  'Asia/Almaty': ['Алматы', 'Астана'],
  'Asia/Ho_Chi_Minh': ['Sài Gòn', 'Hồ Chí Minh', 'TP Hồ Chí Minh', 'Thành phố Hồ Chí Minh', 'TP HCM'],
  'Asia/Shanghai': ['北京', '上海'],
  'Asia/Tokyo': ['東京', '大阪'],
  'Asia/Seoul': ['서울'],
  'Africa/Cairo': ['القاهرة'],
  'America/Mexico_City': ['Ciudad de México', 'CDMX'],
}

/** What the runtime calls a country, and one of its zones, in the country's main language. */
export function ownNamesOf(country: string, zone: string): string[] {
  const { language } = new Intl.Locale('und', { region: country }).maximize()
  const parts = new Intl.DateTimeFormat(language, { timeZone: zone, timeZoneName: 'shortGeneric' }).formatToParts()
  const zoneName = parts.find(({ type }) => type === 'timeZoneName')?.value
  return [new Intl.DisplayNames([language], { type: 'region' }).of(country), zoneName].flatMap((name) => name ?? [])
}
