import { commonest, groupBy, neighbours, share } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { isPartOfSpeech, stem } from '../columns/content-roles.ts'

type SideName = 'front' | 'back'

/** Something that stands at one end of a side, card after card, and is no part of what is to be learnt. */
interface Rider {
  sides: SideName[]
  /** Matches the rider with the space around it. Its first group is the rider's own text. */
  pattern: RegExp
  /** The share of cards that must have it. */
  least: number
  fewestCards?: number
  /** Where it goes. With none, it is dropped. */
  field?: 'remark' | 'transcription' | 'partOfSpeech' | 'example'
  fits?: (text: string, note: NoteContent) => boolean
  /** It must number the list. "12 inches" and "3 feet" do not. */
  isNumbering?: boolean
  /** It must be the same text on every card. */
  isConstant?: boolean
}

const FEWEST_CARDS = 4
/** Some patterns take time with the square of a side's length. */
const LONGEST_SIDE = 1500
/** Where trimming would make more than this share of the sides equal, it is no rider at all. */
const MOST_MERGED = 0.2
const BOTH: SideName[] = ['front', 'back']

const CODE = String.raw`(?:\p{L}{1,3}\.? ?)?\d{1,3}[\p{L}\d,;./– -]{0,9}`
const REFERENCE = String.raw`\(${CODE}\)|\[${CODE}\](?:[,;]? ?\[${CODE}\])*`
const PAGES = String.raw`(?:(?:pp?|S|с|стр)\. ?)?\d{1,3}[a-zA-D]?(?:(?:[,;] ?|[/.–-])\d{1,3}[a-zA-D]?)*`
const SOUND = String.raw`/[^/\s][^/]*/|\[[^\]\d]+\]|［[^］]+］`
const GRAMMAR = String.raw`\([^()]{1,25}\)|\[[^\][]{1,12}\]`
const KANA = String.raw`[\p{sc=Hiragana}\p{sc=Katakana}ー]+`
const MEANS = 'means|meaning|bedeutet|heißt|significa|signifie|означает|значит|artinya|nghĩa là|แปลว่า|意思是|يعني|یعنی'

const opening = (source: string, after = String.raw`[\s:–—-]*`) =>
  new RegExp(String.raw`^(${source})${after}(?=\S)`, 'u')
const closing = (source: string, before = String.raw`[\s,]*`) =>
  new RegExp(String.raw`(?<=\S)${before}(${source})$`, 'u')

const isGrammar = (text: string) => isPartOfSpeech(text) && !/^\W*(?:[mfa]|n[mf]|pl)\W*$/.test(text)
/** IPA, a respelling with its stress marked, or the kana or pinyin of Han characters. */
const isReading = (text: string, note: NoteContent) =>
  /[ˈˌːəɪʊɛɔʃʒ]|^.\p{L}*-?[’']\p{L}+(?:-\p{L}+)*.$/u.test(text) ||
  (hasHan(text, note) && text.length < 30 && (TONE.test(text) || new RegExp(`^.${KANA}.$`, 'u').test(text)))
const hasHan = (_: string, { front }: NoteContent) => /\p{sc=Han}/u.test(front)

/** In order, from the outside of a side inwards. */
const RIDERS: Rider[] = [
  { sides: BOTH, pattern: opening(String.raw`[•●○◦▪■□☐✓➢►*>]|\[ ?\]`, ' ?'), least: 0.75 },
  {
    sides: ['front'],
    pattern: opening(String.raw`\d{1,4}[.)]?`, String.raw`(?:(?<=\D)|[ -])\s*(?!\d)`),
    least: 0.85,
    isNumbering: true,
  },
  {
    sides: ['back'],
    pattern: opening(String.raw`\d{1,4}[.)]`, String.raw`\s*(?!\d)(?!.*\d[.)])`),
    least: 0.85,
    isNumbering: true,
  },
  { sides: BOTH, pattern: opening(REFERENCE), least: 0.5, field: 'remark' },
  { sides: BOTH, pattern: closing(REFERENCE), least: 0.5, field: 'remark' },
  { sides: BOTH, pattern: closing(PAGES, ',? '), least: 0.75, fewestCards: 8, field: 'remark' },
  {
    sides: BOTH,
    pattern: opening(String.raw`\p{L}{1,15}(?=\.? ?\d* ?[:：])|\p{Lu}(?=\d*[.)] )`, String.raw`\.? ?\d* ?[:：.)]\s*`),
    least: 0.75,
    isConstant: true,
    // "Synonyms: … Antonyms: …" needs both its labels.
    fits: (_, { back }) => !/[:：].*\p{Lu}\p{Ll}+:/u.test(back.slice(0, 120)) || back.length > 200,
  },
  { sides: ['back'], pattern: opening(MEANS, String.raw`[\s:]+`), least: 0.6, isConstant: true },
  { sides: ['front'], pattern: closing(MEANS, ' '), least: 0.5, isConstant: true },
  {
    sides: ['front'],
    pattern: closing(String.raw`(?<!\.)[.,:=–—]| -`, ' ?'),
    least: 0.75,
    fits: (_, { front }) => front.split(' ').length < 5,
  },
  {
    sides: ['front'],
    pattern: closing(String.raw`\[[\p{sc=Han}\p{P}\w]*\p{sc=Han}[^\]]*\]`),
    least: 0.2,
    field: 'remark',
    fits: hasHan,
  },
  { sides: ['front'], pattern: closing(GRAMMAR), least: 0.5, field: 'partOfSpeech', fits: isGrammar },
  { sides: ['front'], pattern: closing(SOUND, ' +'), least: 0.4, field: 'transcription' },
  { sides: ['front'], pattern: closing(GRAMMAR), least: 0.5, field: 'partOfSpeech', fits: isGrammar },
  {
    sides: BOTH,
    pattern: closing('[(（][^()（）]+[)）]', ' ?'),
    least: 0.7,
    field: 'transcription',
    fits: isReading,
  },
  { sides: ['front'], pattern: closing(KANA, ' '), least: 0.4, field: 'transcription', fits: hasHan },
  { sides: ['back'], pattern: opening('/[a-z]{1,5}/'), least: 0.5, field: 'partOfSpeech', fits: isGrammar },
  { sides: ['back'], pattern: opening(SOUND), least: 0.4, field: 'transcription' },
  {
    sides: ['back'],
    pattern: opening(KANA, String.raw` (?![\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}])`),
    least: 0.4,
    field: 'transcription',
    fits: hasHan,
  },
  {
    sides: ['back'],
    pattern: opening(String.raw`\([^()]{1,25}\)`),
    least: 0.5,
    field: 'partOfSpeech',
    fits: isGrammar,
  },
  { sides: ['back'], pattern: opening(String.raw`\{[^{}]+\}`), least: 0.05, field: 'remark' },
  {
    sides: ['back'],
    pattern: /(?<=\S)\s*\(((?:[^()]|\([^()]*\))+[.!?]["”’]?)\)\.?$/u,
    least: 0.4,
    field: 'example',
    fits: (text, { front }) => text.toLowerCase().includes(stem(front)),
  },
  {
    sides: ['back'],
    pattern: /(?<=\S)[\s;,(]+(?:Examples?|Ex|Eg|E\.g|Beispiel|Bsp|Ejemplo|Ej|Exemple|Пример|例句?)\.? ?[:：]\s*(.+)$/su,
    least: 0.4,
    field: 'example',
  },
]

/** Takes off the sides whatever rides along on card after card. What tells two sides apart stays on them. */
export function withoutRiders(notes: NoteContent[]): NoteContent[] {
  if (notes.length < FEWEST_CARDS) return notes
  const trimmed = RIDERS.reduce(
    (all, rider) => rider.sides.reduce((own, side) => without(rider, side, own), all),
    notes,
  )
  return REWRITES.reduce((all, rewrite) => {
    const rewritten = all.map(rewrite)
    return share(rewritten, Boolean) < REWRITTEN ? all : all.map((note, at) => ({ ...note, ...rewritten[at] }))
  }, trimmed)
}

const REWRITTEN = 0.25
export const TONE = /[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ]/i

/** Riders that no pattern can find. Each gives the changes to a note that has it. */
const REWRITES: ((note: NoteContent) => Partial<NoteContent> | undefined)[] = [
  // Pinyin before the meaning has a tone mark, and a syllable for each character.
  ({ front, back }) => {
    const syllables = front.match(/\p{sc=Han}/gu)?.length ?? 0
    const openings = [...back.slice(0, 8 * syllables).matchAll(/ (?=[\p{L}(])/gu)].map(({ index }) =>
      back.slice(0, index),
    )
    const syllablesIn = (text: string) =>
      text
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .match(/[aeiou]+/gi)?.length
    const transcription = openings.find(
      (text) => TONE.test(text) && /^[\p{L} ']+$/u.test(text) && syllablesIn(text) === syllables,
    )
    return transcription ? { transcription, back: back.slice(transcription.length + 1) } : undefined
  },
  // Linguists put a meaning in quotes, and whatever follows is a note on it.
  ({ back, remark }) => {
    const [, meaning, rest] = /^(‘[^‘]+’(?:[,;]? ‘[^‘]+’)*)[,;.]?(?: (.*))?$/su.exec(back) ?? []
    return meaning
      ? { back: meaning.replace(/‘|’(?=[,; ]|$)/g, ''), remark: [rest, remark].filter(Boolean).join('\n') }
      : undefined
  },
  // A German dictionary gives the article after its noun.
  ({ front, back }) => {
    const [, article, rest] = (/^\p{Lu}\S+$/u.test(front) && /^(der|die|das) (\p{Ll}.*)/su.exec(back)) || []
    return article && rest && !/\p{Lu}/u.test(rest) ? { front: `${article} ${front}`, back: rest, article } : undefined
  },
  // "Definition 2.1 (Group). A set with…"
  ({ front, back }) => {
    const [opening, term] =
      (/^\p{L}+\.? ?[\d.]*\d\.?$/u.test(front) && /^[([]([^()[\]]+)[)\]] ?[.:]? (?=\S)/.exec(back)) || []
    return opening && term ? { front: term, back: back.slice(opening.length) } : undefined
  },
  // Text that was printed from CSV or Markdown keeps its marks, and a Chinese dictionary brackets its terms.
  ({ front, back }) => {
    const quoted = /^(?:"|\*\*|【)(.+?)(?:"|\*\*|】),?$/
    const isQuoted = quoted.test(front) && (front[0] !== '"' || quoted.test(back))
    return isQuoted ? { front: front.replace(quoted, '$1'), back: back.replace(quoted, '$1') } : undefined
  },
]

function without(rider: Rider, side: SideName, notes: NoteContent[]): NoteContent[] {
  const { pattern, least, fewestCards = 0, field, fits = () => true, isConstant, isNumbering } = rider
  if (notes.length < fewestCards) return notes
  const riderOn = (note: NoteContent) => {
    const text = note[side].length > LONGEST_SIDE ? undefined : pattern.exec(note[side])?.[1]
    return text && fits(text, note) ? text : undefined
  }
  // Most riders are on no card, which a few cards show.
  const step = Math.ceil((notes.length * least) / 5)
  if (!notes.some((note, at) => at % step === 0 && riderOn(note))) return notes
  const found = notes.map(riderOn)
  const usual = commonest(found.filter(Boolean))
  const isOn = (text: string | undefined) => (isConstant ? text === usual : text !== undefined)
  if (share(found, isOn) < least || (isNumbering && !areNumbering(found))) return notes

  const trimmed = notes.map((note, at) => {
    if (!isOn(found[at])) return note
    const rest = note[side].replace(pattern, '')
    if (!(isConstant ? rest : /\p{L}/u.test(rest))) return note
    const text =
      field === 'remark'
        ? found[at]
        : found[at]?.replace(
            field === 'partOfSpeech' ? /^[([/]|[)\]/]$/g : /^[(（](.*)[)）]$/,
            field === 'partOfSpeech' ? '' : '$1',
          )
    return { ...note, [side]: rest, ...(field && { [field]: [text, note[field]].filter(Boolean).join('\n') }) }
  })
  if ((field && field !== 'remark') || (isNumbering && side === 'front')) return trimmed
  // In "port 22" and "port 80" the number is the answer.
  const sources = groupBy(notes.keys(), (at) => trimmed[at]?.[side])
  const isMerged = (at: number) =>
    sources.get(trimmed[at]?.[side])?.some((other) => notes[other]?.[side] !== notes[at]?.[side])
  if (share(notes, (_, at) => isMerged(at)) > MOST_MERGED) return notes
  return trimmed.map((note, at) => (isMerged(at) ? (notes[at] ?? note) : note))
}

/** The numbers rise, or they would count with few gaps if the rows were sorted by them. */
function areNumbering(texts: (string | undefined)[]): boolean {
  const numbers = texts.flatMap((text) => (text ? Number.parseInt(text, 10) : []))
  const sorted = numbers.toSorted((a, b) => a - b)
  return [numbers, sorted].some(
    (own) => share(neighbours(own), ([a, b]) => b > a && b <= a + (own === sorted ? 2 : 4)) >= 0.7,
  )
}
