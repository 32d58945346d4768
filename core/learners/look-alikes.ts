/** Lower-case characters that pass for one another, as they are or as capitals: Latin first, then Cyrillic and Greek. */
const LOOK_ALIKES = [
  'aаαɑᴀ4@',
  'bвьβʙ8',
  'cсϲᴄ',
  'dԁᴅ',
  'eеєεᴇ3',
  'gɡɢ9',
  'hнһηʜ',
  'iіιɪ1',
  'jјᴊ',
  'kкκᴋ',
  'lӏʟ1',
  'mмμᴍ',
  'nпηνɴ',
  'oоοᴏ0',
  'pрρᴘ',
  'qԛ',
  'rгʀ',
  'sѕꜱ5$',
  'tтτᴛ7',
  'uиυμᴜ',
  'vνᴠ',
  'wԝωᴡ',
  'xхχ',
  'yуγυʏ',
  'zζᴢ',
  'з3',
  'б6',
  'ч4',
]

const READINGS = new Map<string, string[]>()
for (const group of LOOK_ALIKES) {
  for (const character of group) READINGS.set(character, [...(READINGS.get(character) ?? []), ...group])
}

const IN_ONE_ALPHABET = /^(?:[a-z]{2,}|[а-яєіґ]{2,}|[α-ω]{2,}|\d+)$/

/**
 * For a folded word. One that keeps to an alphabet means what it says: Russian `рот` is no disguise for `pot`. A lone
 * letter may belong to a word that is spelt out with spaces.
 */
export function mayBeDisguised(word: string): boolean {
  return !IN_ONE_ALPHABET.test(word)
}

/** All that a character of a disguised word may stand for, itself included. */
export function readingsOf(character: string): readonly string[] {
  return READINGS.get(character) ?? [character]
}
