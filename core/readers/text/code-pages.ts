import iconv from 'iconv-lite'
import { mean, share } from '../../../lib/statistics.ts'

/** How likely, from 0 to 1, a word is in the languages that use a code page. Words are scored among their fellows. */
type Scorer = (words: string[]) => number

const WORD = /(?:[A-Za-z]|[^\p{ASCII}–—’…\u00a0])+/gu
/** Signs are at home at the edges of a word. Inside one, they are letters of another code page. */
const EDGE_SIGNS = /^[‘‚“„«»¿¡•·°€£§©№×±]{1,3}|[‘“”«»°€®™²]{1,3}$/g

const foreignLetters = (word: string) => [...word.replace(/[A-Za-z]/g, '')]
const isWellCased = (word: string) => /^\p{Lu}?[\p{Ll}\p{Lo}\p{M}]*$/u.test(word)
const caseFit = (word: string) => (isWellCased(word) ? 1 : /^\p{Lu}+$/u.test(word) ? 0.88 : 0.1)

/** Accents are sprinkled among plain letters, and mostly come from one language's alphabet. */
function latin(...alphabets: string[]): Scorer {
  return (words) => {
    const letters = words.flatMap((word) => foreignLetters(word.toLowerCase()))
    const inOne = Math.max(...alphabets.map((alphabet) => share(letters, (letter) => alphabet.includes(letter))))
    const inAny = share(letters, (letter) => alphabets.join('').includes(letter))
    const shape = (word: string) => (/\P{ASCII}{4}|^\P{ASCII}{2,}$/u.test(word) ? 0.2 : caseFit(word))
    return mean(words.map(shape)) * (0.4 * inOne + 0.6 * inAny)
  }
}

/** Words are wholly in the script, and its commonest letters make up about two thirds of them. */
function alphabet(script: RegExp, commonLetters: string, misplaced?: RegExp): Scorer {
  return (words) => {
    const common = share([...words.join('').toLowerCase()], (letter) => commonLetters.includes(letter))
    const shape = (word: string) =>
      script.test(word) && !misplaced?.test(word) ? caseFit(word) * (word.length > 1 ? 1 : 0.8) : 0
    return mean(words.map(shape)) * (0.6 + 0.4 * Math.min(1, common / 0.68))
  }
}

/** Each East Asian standard puts its everyday characters, and Cyrillic, in known ranges of codes. */
function everyday(
  encoding: string,
  weight: number,
  ...ranges: [from: number, to: number, leastLowByte: number][]
): Scorer {
  const isEveryday = (character: string) => {
    const [high = 0, low = 0] = iconv.encode(character, encoding)
    return ranges.some(([from, to, leastLowByte]) => high >= from && high <= to && low >= leastLowByte)
  }
  const wordFit = (word: string) =>
    share(foreignLetters(word).slice(0, 12), isEveryday) * (/[A-Za-z]/.test(word) ? 0.6 : 1)
  return (words) => weight * mean(words.map(wordFit))
}

/** Korean read as GBK is all everyday characters too, but Chinese is never all hangul for long. */
const korean: Scorer = (words) =>
  everyday(
    'euc-kr',
    words.join('').length >= 8 ? 1.05 : 0.9,
    [0xb0, 0xc8, 0xa1],
    [0xac, 0xac, 0xa1],
    [0xa1, 0xa1, 0xa1],
  )(words)

const japanese =
  (encoding: string, ...ranges: [number, number, number][]): Scorer =>
  (words) =>
    everyday(
      encoding,
      words.some((word) => /[ぁ-ん]/.test(word)) || encoding === 'shift_jis' ? 1 : 0.85,
      ...ranges,
    )(words)

const WESTERN = ['äöüß', 'àâçéèêëîïôùûüœ', 'áéíóúüñ', 'àèéìòù', 'áàâãçéêíóôõú', 'åäöé', 'æøåé', 'áðéíóúýþæö']
const CYRILLIC = alphabet(
  /^\p{sc=Cyrillic}+$/u,
  'оеаинтсрвлкі',
  /^[ьъы]|[ђѓљњќћџѕ]|[бвгджзклмнпрстфхцчшщ]{5}|[аеиоуыэюя][ьъы]/i,
)

/** The commoner ones come first and have more weight, which settles a near tie. */
export const CODE_PAGES: { encoding: string; weight: number; score: Scorer }[] = [
  { encoding: 'windows-1252', weight: 1, score: latin(...WESTERN) },
  { encoding: 'windows-1251', weight: 1, score: CYRILLIC },
  {
    encoding: 'windows-1250',
    weight: 0.99,
    score: latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ', 'äöüß'),
  },
  { encoding: 'shift_jis', weight: 1, score: japanese('shift_jis', [0x81, 0x84, 0x40], [0x88, 0x98, 0x40]) },
  {
    encoding: 'gbk',
    weight: 0.99,
    score: everyday('gbk', 1, [0xb0, 0xd7, 0xa1], [0xa1, 0xa1, 0xa1], [0xa3, 0xa5, 0xa1], [0xa7, 0xa8, 0xa1]),
  },
  { encoding: 'big5', weight: 0.95, score: everyday('big5', 1, [0xa1, 0xa1, 0x40], [0xa4, 0xc6, 0x40]) },
  { encoding: 'euc-kr', weight: 1, score: korean },
  { encoding: 'euc-jp', weight: 1, score: japanese('euc-jp', [0xa1, 0xa5, 0xa1], [0xb0, 0xcf, 0xa1]) },
  { encoding: 'windows-1254', weight: 0.96, score: latin('çğıöşüâi̇') },
  { encoding: 'windows-1257', weight: 0.93, score: latin('ąčęėįšųūž', 'āčēģīķļņšūž') },
  {
    encoding: 'windows-1253',
    weight: 0.96,
    score: alphabet(/^\p{sc=Greek}+$/u, 'αοιετσνηςάέίόρ', /ς.|σ$|^[^άέήίόύώΆΈΉΊΌΎΏ]{5,}$/),
  },
  { encoding: 'windows-1255', weight: 0.93, score: alphabet(/^\p{sc=Hebrew}+$/u, 'יוהלמאתרבש', /[ךםןףץ]./) },
  { encoding: 'windows-1256', weight: 0.93, score: alphabet(/^\p{scx=Arabic}+$/u, 'اليمونرتبة', /[ةى]./) },
  { encoding: 'koi8-r', weight: 0.87, score: CYRILLIC },
  { encoding: 'cp866', weight: 0.95, score: CYRILLIC },
  { encoding: 'macintosh', weight: 0.92, score: latin(...WESTERN) },
  { encoding: 'cp850', weight: 0.92, score: latin(...WESTERN) },
]

/** The words of a text that have something other than ASCII and common punctuation in them. */
export function foreignWords(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.replace(EDGE_SIGNS, '')).filter((word) => /\P{ASCII}/u.test(word))
}
