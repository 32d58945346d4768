/**
 * What people mean by a zone's everyday name or abbreviation, the likeliest first. "EST" means New York's clocks in
 * summer too, so none of these is a fixed offset. Keys are in lower case, without spaces.
 */
const ZONES_BY_NAMES: Readonly<Record<string, readonly string[]>> = {
  'et est edt eastern easterntime eastcoast': ['America/New_York'],
  'ct cdt central centraltime': ['America/Chicago'],
  cst: ['America/Chicago', 'Asia/Shanghai', 'America/Mexico_City'],
  'mt mdt mountain mountaintime': ['America/Denver'],
  mst: ['America/Denver', 'America/Phoenix'],
  'pt pst pdt pacific pacifictime westcoast': ['America/Los_Angeles'],
  'akst akdt': ['America/Anchorage'],
  hst: ['Pacific/Honolulu'],
  'adt atlantic atlantictime': ['America/Halifax'],
  ast: ['America/Halifax', 'America/Puerto_Rico', 'Asia/Riyadh'],
  'nst ndt': ['America/St_Johns'],
  'brt brasiliatime': ['America/Sao_Paulo'],
  art: ['America/Argentina/Buenos_Aires'],
  'bst uk uktime britishtime': ['Europe/London'],
  'wet west wez westerneuropeantime': ['Europe/Lisbon'],
  'cet cest mez mesz centraleuropeantime': ['Europe/Berlin'],
  'eet eest oez easterneuropeantime': ['Europe/Athens'],
  'msk мск moscowtime': ['Europe/Moscow'],
  trt: ['Europe/Istanbul'],
  'wat westafricatime': ['Africa/Lagos'],
  'cat centralafricatime': ['Africa/Maputo'],
  'eat eastafricatime': ['Africa/Nairobi'],
  sast: ['Africa/Johannesburg'],
  'gst gulftime': ['Asia/Dubai'],
  pkt: ['Asia/Karachi'],
  ist: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  indiatime: ['Asia/Kolkata'],
  'ict indochinatime': ['Asia/Ho_Chi_Minh'],
  wib: ['Asia/Jakarta'],
  sgt: ['Asia/Singapore'],
  myt: ['Asia/Kuala_Lumpur'],
  pht: ['Asia/Manila'],
  hkt: ['Asia/Hong_Kong'],
  'chinatime beijingtime': ['Asia/Shanghai'],
  'jst japantime': ['Asia/Tokyo'],
  'kst koreatime': ['Asia/Seoul'],
  awst: ['Australia/Perth'],
  acst: ['Australia/Adelaide', 'Australia/Darwin'],
  acdt: ['Australia/Adelaide'],
  aest: ['Australia/Sydney', 'Australia/Brisbane'],
  'aedt aet': ['Australia/Sydney'],
  'nzst nzdt nzt newzealandtime': ['Pacific/Auckland'],
}

const ZONES = new Map(
  Object.entries(ZONES_BY_NAMES).flatMap(([names, zones]) => names.split(' ').map((name) => [name, zones] as const)),
)

/** Reads `EST`, `E.S.T.`, `US/Eastern` and `Eastern Standard Time`. */
export function zonesCalled(text: string): readonly string[] {
  const key = text
    .toLowerCase()
    .replace(/^us[\s/]|\b(?:standard|daylight|savings?|summer|zone)\b/g, '')
    .replace(/[\s.]/g, '')
  return ZONES.get(key) ?? ZONES.get(key.replace(/time$/, '')) ?? []
}
