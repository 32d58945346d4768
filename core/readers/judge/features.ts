import { commonest, groupBy, mean, median, neighbours, share, sum, tally } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { isReadingOf } from '../columns/content-roles.ts'
import type { Reading, SkipReason } from '../reading.ts'
import type { Candidate } from './candidate.ts'
import { TONE } from './riders.ts'
import type { Side } from './side.ts'
import { languageContrast, orderOf, spellingContrast } from './spelling.ts'

export interface Card {
  front: Side
  back: Side
}

type Test = (card: Card) => unknown

/** In characters. */
const LENGTHS = {
  term: 60,
  timesUsual: 4,
  longestOutlier: 40,
  perSeparator: 60,
  section: 450,
  phrase: 15,
  example: 150,
}
const DATE_OR_CODE = /^\D{0,12}(?:\d{1,2}\D{1,12}){0,2}(?:1\d|20)\d\d(?!\d).{0,14}$|\w\([^()]*\)|[a-z]_[a-z]/
const FEWEST_IN_PART = 5
/** Many columns are no worse than a few. */
const MOST_REMARKS = 0.5
const SIDES = ['front', 'back'] as const

function usualOf<T>(cards: Card[], trait: (card: Card) => T): T | undefined {
  return commonest(cards.map(trait))
}

function unusual(cards: Card[], trait: (card: Card) => unknown): Test {
  const usual = usualOf(cards, trait)
  return (card) => trait(card) !== usual
}

function repeated(cards: Card[], side: keyof Card, least: number): Test {
  const counts = tally(cards, (card) => card[side].text)
  return (card) => (counts.get(card[side].text) ?? 0) >= Math.max(least, cards.length / 25)
}

function overlong(cards: Card[], side: keyof Card): Test {
  const usual = median(cards.map((card) => card[side].length))
  return (card) => card[side].length > Math.max(LENGTHS.longestOutlier, LENGTHS.timesUsual * usual)
}

function either(...tests: Test[]): Test {
  return (card) => tests.some((test) => test(card))
}

/** Faults of single cards. Each learns what is usual from all the cards, and its feature is the share that have it. */
export const CARD_FAULTS = {
  repeatedSide: (cards) =>
    either(repeated(cards, 'front', 3), repeated(cards, 'back', 3), ({ front, back }) => front.text === back.text),
  mixedScripts(cards) {
    const [front, back] = [usualOf(cards, (card) => card.front.script), usualOf(cards, (card) => card.back.script)]
    return (card) =>
      (card.front.script ?? front) !== front ||
      (card.back.script ?? back) !== back ||
      (card.front.scriptChanges > 0 && !card.front.isQuestion)
  },
  unevenFronts: (cards) =>
    either(
      unusual(cards, ({ front }) => front.isQuestion),
      overlong(cards, 'front'),
    ),
  unevenBacks: (cards) =>
    either(
      unusual(cards, ({ back }) => back.hasFullStop),
      overlong(cards, 'back'),
    ),
  cutSides(cards) {
    // German nouns have capitals among words that do not, so only a long side and a rare lower-case start are a sign.
    const capitalised = SIDES.filter((side) => share(cards, (card) => card[side].opening === 'lower') < 0.5)
    const startsLate = ({ opening, length }: Side) => opening === 'lower' && length > LENGTHS.phrase
    return (card) => card.front.isCut || card.back.isCut || capitalised.some((side) => startsLate(card[side]))
  },
  mergedCards:
    () =>
    ({ front, back }) =>
      !front.isQuestion &&
      (front.separators > 0 || back.separators > back.length / LENGTHS.perSeparator || back.scriptChanges > 3),
  proseFronts:
    () =>
    ({ front, back }) =>
      !front.isQuestion &&
      (front.hasSentences ||
        front.length > LENGTHS.term ||
        (front.hasFullStop && !back.hasFullStop && front.length > 20)),
  sections:
    () =>
    ({ front, back }) =>
      back.length > LENGTHS.section && !front.isQuestion,
  notWords(cards) {
    // Dates and code are what some lists teach, where the other side is words.
    const taught = SIDES.filter((side) => share(cards, (card) => DATE_OR_CODE.test(card[side].text)) >= 0.7)
    if (taught.length === 1) return (card) => card[taught[0] === 'front' ? 'back' : 'front'].isNotWords
    return ({ front, back }) => front.isNotWords || (back.isNotWords && !front.isQuestion)
  },
  backwards:
    () =>
    ({ front, back }) =>
      front.isQuestion ? back.isQuestion : back.text.endsWith('?') || front.length > 2 * back.length + 10,
} satisfies Record<string, (cards: Card[]) => Test>

/** Signs of the reading as a whole. */
const READING_SIGNS = {
  evidence: (_cards, { evidence }) => evidence,
  fewCards: (_cards, { reading }) => 1 / Math.sqrt(reading.rows.length),
  leftOver: (_cards, { reading, leftOver }) => leftOver ?? leftOverOf(reading),
  amidProse: (_cards, { prose = 0 }) => prose,
  longCards: (cards) =>
    Math.min(1, Math.log(1 + mean(cards.map(({ front, back }) => front.length + back.length)) / 10) / 5),
  inRemarks: (_cards, { reading }) => Math.min(MOST_REMARKS, remarkShareOf(reading)),
  alikeSides: (cards) =>
    1 - contrastOf(cards) * Math.min(1, (2 * new Set(cards.map(({ back }) => back.text)).size) / cards.length),
  alphabetical: (cards) => orderOf(cards.map(({ front }) => front.text)),
  pageNumbers: (cards) =>
    share(
      neighbours(cards.map(({ back }) => (/^\d{1,3}$/.test(back.text) ? Number(back.text) : Number.NaN))),
      ([a, b]) => a <= b && b !== a + 1,
    ),
  numberingGaps(_cards, { reading, numbers = [] }) {
    const missing = sum(neighbours(numbers).map(([a, b]) => (b > a + 1 && b < a + 6 ? b - a - 1 : 0)))
    return missing / (missing + reading.rows.length)
  },
  unevenParts: (_cards, { reading, parts = [] }) =>
    unevennessOf(
      [...groupBy(reading.rows.slice(0, parts.length).keys(), (at) => parts[at]).values()].map((own) =>
        own.slice(0, 60).flatMap((at) => reading.rows[at]?.note ?? []),
      ),
    ),
  typeContrast: (_cards, { styles = [] }) => share(styles, ({ front, back }) => front !== back),
  unevenType(_cards, { styles = [] }) {
    const usual = commonest(styles.map(({ front, back }) => `${front}/${back}`))
    return share(styles, ({ front, back }) => `${front}/${back}` !== usual)
  },
  mixedType: (_cards, { styles = [] }) => share(styles, ({ isFrontMixed }) => isFrontMixed),
  breakInside: (_cards, { styles = [] }) => share(styles, ({ hasBreakInside }) => hasBreakInside),
  gapInSide: (_cards, { styles = [] }) => share(styles, ({ hasGap }) => hasGap),
} satisfies Record<string, (cards: Card[], candidate: Candidate) => number>

export type Feature = keyof typeof CARD_FAULTS | keyof typeof READING_SIGNS

/** Each is from 0 to 1. */
export type Features = Record<Feature, number>

export function measure(cards: Card[], candidate: Candidate): Features {
  return Object.fromEntries([
    ...Object.entries(CARD_FAULTS).map(([name, testOf]) => [name, share(cards, testOf(cards))]),
    ...Object.entries(READING_SIGNS).map(([name, sign]) => [name, sign(cards, candidate)]),
  ])
}

export const UNREAD: readonly SkipReason[] = ['one-side', 'not-a-pair']

function leftOverOf({ rows, skipped }: Reading): number {
  const unread = sum(skipped.map(({ text, reason }) => (UNREAD.includes(reason) ? text.length : 0)))
  const read = sum(rows.map(({ note }) => sum(Object.values(note).map((text) => text?.length ?? 0))))
  return unread / (unread + read || 1)
}

function remarkShareOf({ rows }: Reading): number {
  return mean(
    rows.map(({ note: { front, back, remark = '', example = '' } }) => {
      const aside = remark.length + (example.length > LENGTHS.example ? example.length : 0)
      return aside / (front.length + back.length + aside)
    }),
  )
}

/** How plainly fronts and backs are two kinds of thing: in script, in length, as question and answer, or in language. */
function contrastOf(cards: Card[]): number {
  const plain = Math.max(
    share(cards, ({ front, back }) => front.script !== back.script),
    share(cards, ({ front, back }) => back.length > 2 * front.length + 4),
    share(cards, ({ front, back }) => front.isQuestion && !back.isQuestion),
  )
  // "To become" and "become" are one word.
  const unrelated = share(
    cards,
    ({ front, back }) => back.length > front.length || !front.text.toLowerCase().includes(back.text.toLowerCase()),
  )
  const [fronts = [], backs = []] = SIDES.map((side) => cards.slice(0, 30).map((card) => card[side].text))
  if (isPinyinOf(backs, fronts) || isPinyinOf(fronts, backs)) return 0
  if (plain > 0.9) return plain
  const languages = languageContrast(
    cards.map(({ front }) => front.text),
    cards.map(({ back }) => back.text),
  )
  return Math.max(plain, languages) * unrelated
}

/** How far the lists of a page differ in language or length, as they do where one table was cut apart. */
function unevennessOf(parts: NoteContent[][]): number {
  const [first = [], ...others] = parts.filter((notes) => notes.length >= FEWEST_IN_PART)
  const differences = others.flatMap((other) =>
    SIDES.flatMap((side) => {
      const [a = [], b = []] = [first, other].map((notes) => notes.map((note) => note[side]))
      const [short = 0, long = 0] = [a, b]
        .map((texts) => median(texts.map(({ length }) => length)) + 4)
        .sort((x, y) => x - y)
      // An alphabetical list has other initials in each column.
      const bare = (texts: string[]) => texts.map((text) => text.slice(2))
      return [1 - short / long, spellingContrast(bare(a), bare(b)) * 5 * Math.min(1, a.length / 20)]
    }),
  )
  return Math.min(1, Math.max(0, ...differences))
}

function isPinyinOf(texts: string[], written: string[]): boolean {
  return share(texts, (text) => TONE.test(text)) > 0.6 && isReadingOf(texts, written)
}
