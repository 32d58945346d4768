import type { LanguageRules } from './languages.ts'

/** Stands for punctuation inside a word, which may be typed as a space or left out: `e-mail`, `U.S.A.` */
export const JOINT = '\u00b7'

/** Stress in Cyrillic, vowel points in Arabic and Hebrew, and the dot that `İ` leaves behind in lower case. */
const UNTYPED_MARKS =
  /(?<=[аеиоуыэюяіє]\u0308?)[\u0300\u0301]|(?<=е)\u0308|[\u064b-\u0652\u0670]|\u0640|(?=\p{M})[\u0591-\u05c7]|(?<=i)\u0307/gu
const INVISIBLE = /(?!\u200c)\p{Default_Ignorable_Code_Point}/gu
const PICTURES = /\p{Extended_Pictographic}/gu
const APOSTROPHES = /[‘’‛ʼʻ`´′׳]/g
const LOOKALIKES: Record<string, string> = { ς: 'σ', ş: 'ș', ţ: 'ț', ی: 'ي', ک: 'ك', '⁄': '/', '−': '-', '–': '-' }
const LOOKALIKE = new RegExp(`[${Object.keys(LOOKALIKES).join('')}]`, 'g')

/** Punctuation, but for an apostrophe in a word, signs that are read aloud, and whatever belongs to a number. */
const PUNCTUATION = /(?!(?<=\p{L}\p{M}*)'\p{L}|[#%&@*]|(?<=\d)[./:-]\d|(?<![\p{L}\d])[-.]\d)[\p{P}\\|~\u200c]/gu
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`
const NEEDLESS_SPACE = new RegExp(`(?<=${UNSPACED})[ ${JOINT}]|[ ${JOINT}](?=${UNSPACED})`, 'gu')

const PLAIN_LETTERS: Record<string, string> = {
  ı: 'i',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ħ: 'h',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ة: 'ه',
  ى: 'ي',
}
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g')
const KATAKANA_OFFSET = 0x60

/** The text without what never counts: case, width, Unicode form, punctuation, and marks that nobody types. */
export function normalise(text: string, rules: LanguageRules): string {
  const letters = text
    .replace(APOSTROPHES, "'")
    .normalize('NFKC')
    .replace(INVISIBLE, '')
    .toLocaleLowerCase(rules.code === 'tr' || rules.code === 'az' ? 'tr' : 'en')
    .normalize('NFD')
    .replace(UNTYPED_MARKS, '')
    .normalize('NFC')
    .replace(LOOKALIKE, (letter) => LOOKALIKES[letter] ?? letter)
  // An emoji beside a word illustrates it. Alone, it is the answer.
  const written = /\p{L}/u.test(letters) ? letters.replace(PICTURES, ' ') : letters
  const words = plainNumbers(written, rules)
    .replace(PUNCTUATION, JOINT)
    .replace(/[\s\u00b7]+/g, (gap) => (/\s/.test(gap) ? ' ' : JOINT))
    .replace(/^[ \u00b7]|[ \u00b7]$/g, '')
    .replace(NEEDLESS_SPACE, '')
    .replace(/ ?([+=<>×*%]) ?/g, '$1')
  // Where the answer is itself a punctuation mark, that is what must be typed.
  return words || letters.trim()
}

function plainNumbers(text: string, { thousandsSeparator }: LanguageRules): string {
  return text
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/(?<![\d.,])[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*(?!\d)/g, (number, separator: string) =>
      separator === thousandsSeparator ? number.replaceAll(separator, '') : number,
    )
    .replace(/(?<=\d),(?=\d)/g, '.')
}

/** Only where marks are accents. In kana, Thai, Devanagari or `й` they make another letter, and stay. */
export function withoutAccents(normalised: string): string {
  return normalised
    .normalize('NFD')
    .replace(/([\p{sc=Latin}\p{sc=Greek}\p{sc=Arabic}])\p{M}+/gu, '$1')
    .normalize('NFC')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
}

/** Parts a normalised phrase from the article, or the English "to", that opens it. */
export function splitArticle(phrase: string, rules: LanguageRules): { article?: string; rest: string } {
  const [, article, rest] = /^([^ ']+'|[^ ]+(?= )) ?(.+)$/.exec(phrase) ?? []
  const isArticle = article !== undefined && rules.articles.some((group) => group.includes(article))
  return isArticle && rest ? { article, rest } : { rest: phrase }
}
