import { commonest, median, share } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { isCounting, isPartOfSpeech, stem } from '../columns/content-roles.ts'
import { scriptOf } from '../columns/script.ts'
import type { ReadRefusal } from '../reading.ts'
import { initialsOf, orderOf } from './spelling.ts'

/** A side is labels if it has this many cards and at most this share of distinct values. */
const LABELS = { fewestCards: 8, distinct: 0.35, share: 0.85 }

const EXAMPLES = { share: 0.7, characters: 70 }
const IN_ORDER = 0.4
/** A list that teaches the numbers stops counting one by one before this. */
const LONGEST_COUNT = 32

/** What stands where a meaning is missing. */
export const PLACEHOLDER = /^(?:[.…_ ]{2,}|[-–—―/…?]{1,3}|n\/a)$/i
/** Such as `L3`, `Unit 4` or `2.1`. */
const LESSON_CODE =
  /^\W*(?:(?:\p{L}{1,2}|HSK|Lesson|Lektion|Leçon|Lección|Unit|Chapter|Kapitel|Week|Level|Урок)\.? ?)?\d[\d\W]*\p{L}?\W*$/iu

/** As in an index. */
const PAGE_LIST = /^\d[\d,–\s-]*$/

const isLabel = (text: string) => LESSON_CODE.test(text) || isPartOfSpeech(text)

function holdsNoMeanings(texts: string[]): boolean {
  if (share(texts, (text) => PLACEHOLDER.test(text)) >= LABELS.share) return true
  if (
    texts.length >= LABELS.fewestCards &&
    share(texts, (text) => PAGE_LIST.test(text)) >= LABELS.share &&
    share(texts, (text) => /\d, ?\d+, ?\d/.test(text)) > 0.2
  )
    return true
  const areFew = texts.length >= LABELS.fewestCards && new Set(texts).size <= LABELS.distinct * texts.length
  return areFew && share(texts, isLabel) >= LABELS.share
}

/** The words, if one side of these notes has only placeholders, lesson codes or parts of speech. */
export function wordsWithoutMeanings(notes: NoteContent[]): NoteContent[] | undefined {
  if (holdsNoMeanings(notes.map(({ back }) => back))) return notes.map((note) => ({ ...note, back: '' }))
  const fronts = notes.map(({ front }) => front)
  if (holdsNoMeanings(fronts) || (fronts.length > LONGEST_COUNT && isCounting(fronts)))
    return notes.map((note) => ({ ...note, front: note.back, back: '' }))
  if (notes.length < LABELS.fewestCards) return undefined
  if (areExamples(notes)) return notes.map((note) => ({ ...note, back: '', example: note.back }))
  if (areOneList(notes)) return [...fronts, ...notes.map(({ back }) => back)].map((front) => ({ front, back: '' }))
  return undefined
}

/** Short sentences that use their word. A definition is longer, or opens with its term. */
function areExamples(notes: NoteContent[]): boolean {
  const uses = ({ front, back }: NoteContent) =>
    /\s.*[.!?]$/.test(back) && back.toLowerCase().indexOf(stem(front), 1) > 0
  const areShort = median(notes.map(({ back }) => back.length)) < EXAMPLES.characters
  return areShort && share(notes, ({ front }) => /[.?!]$/.test(front)) < 0.3 && share(notes, uses) >= EXAMPLES.share
}

/** Two columns of one alphabetical list. The forms of a verb are in order too, but begin as it does. */
function areOneList(notes: NoteContent[]): boolean {
  const isUnrelated = ({ front, back }: NoteContent) =>
    scriptOf(front) === scriptOf(back) &&
    initialsOf(front).slice(0, 3) !== initialsOf(back).slice(0, 3) &&
    back.length < 3 * front.length + 10
  const isSorted = (side: 'front' | 'back') => orderOf(notes.map((note) => note[side])) > IN_ORDER
  const areForms =
    share(notes, ({ front, back }) => initialsOf(front)[0] === initialsOf(back)[0]) > 0.8 &&
    new Set(notes.map(({ front }) => initialsOf(front)[0])).size > 5
  return share(notes, isUnrelated) > 0.7 && !areForms && isSorted('front') && isSorted('back')
}

/** Why these notes are no cards at all, if they are not. */
export function refusalOf(notes: NoteContent[]): ReadRefusal | undefined {
  const words = wordsWithoutMeanings(notes)
  if (words) return { code: 'no-meanings', notes: words }
  return hasOneBack(notes) ? { code: 'no-cards' } : undefined
}

export function hasLabelsForBacks(notes: NoteContent[]): boolean {
  return (
    holdsNoMeanings(notes.map(({ back }) => back)) ||
    (hasOneBack(notes) && notes.some(({ back }) => back.split(' ').length > 2))
  )
}

function hasOneBack(notes: NoteContent[]): boolean {
  const usual = commonest(notes.map(({ back }) => back))
  return (
    Boolean(usual) && notes.length >= LABELS.fewestCards && share(notes, ({ back }) => back === usual) >= LABELS.share
  )
}
