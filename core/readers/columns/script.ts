/** Kana and kanji count as one script, since Japanese mixes them within a word. */
const SCRIPTS = {
  cjk: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u,
  hangul: /\p{sc=Hangul}/u,
  cyrillic: /\p{sc=Cyrillic}/u,
  greek: /\p{sc=Greek}/u,
  arabic: /\p{sc=Arabic}/u,
  hebrew: /\p{sc=Hebrew}/u,
  devanagari: /\p{sc=Devanagari}/u,
  thai: /\p{sc=Thai}/u,
  latin: /\p{sc=Latin}/u,
  other: /\p{L}/u,
}

export type Script = keyof typeof SCRIPTS

const NAMES = Object.keys(SCRIPTS) as Script[]

/** The script of the first letter. */
export function scriptOf(text: string): Script | undefined {
  const letter = /\p{L}/u.exec(text)?.[0]
  if (!letter) return undefined
  return letter <= 'z' ? 'latin' : NAMES.find((name) => SCRIPTS[name].test(letter))
}
