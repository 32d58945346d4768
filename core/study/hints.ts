import { fold } from '../../lib/fold.ts'
import { FORWARD, REVERSE } from '../decks/cards.ts'
import { withoutFurigana } from '../decks/rich/furigana.ts'
import { plainOf } from '../decks/rich/plain.ts'
import type { Question } from './question.ts'
import type { StudyCard } from './study-card.ts'
import { wordInExample } from './word-in-example.ts'

const MAX_HINTS = 2

/** Of a longer answer, only the start is outlined. */
const OUTLINED_WORDS = 8

export interface Hint {
  /** `H___`: the first letters, and a mark for each that is hidden. */
  readonly outline: string
  readonly letters: number
  readonly example?: string
}

const graphemes = new Intl.Segmenter()

export function canHint(question: Question): boolean {
  const isOpen = question.mode === 'flip' ? !question.revealed : question.mode === 'pick' || question.mode === 'type'
  return isOpen && question.type !== 'article' && question.answer.text !== '' && (question.hints ?? 0) < MAX_HINTS
}

/** The first hint shows each word's first letter, and the second half of it. A whole word is never shown. */
export function hintFor(card: StudyCard, { answer, type, hints = 0 }: Question): Hint {
  const words = plainOf(withoutFurigana(answer.text))
    .trim()
    .split(/\s+/)
    .map((word) => [...graphemes.segment(word)].map(({ segment }) => segment))
  const isLetter = (character: string): boolean => /[\p{L}\p{N}]/u.test(character)
  const outlined = words.slice(0, OUTLINED_WORDS).map((word) => {
    const letters = word.filter(isLetter).length
    let toShow = Math.min(hints > 1 ? Math.ceil(letters / 2) : 1, letters - 1)
    return word.map((character) => (isLetter(character) && toShow-- <= 0 ? '_' : character)).join('')
  })
  // A thorough lesson asks for a forward card's own word, which its example would give away.
  const asksForFront = card.slot === FORWARD && answer.text === card.prompt.text
  return {
    outline: outlined.join(' ') + (words.length > OUTLINED_WORDS ? ' …' : ''),
    letters: words.flat().filter(isLetter).length,
    example: type === 'cloze' ? undefined : exampleFor(asksForFront ? { ...card, slot: REVERSE } : card),
  }
}

function exampleFor({ slot, note, answer }: StudyCard): string | undefined {
  if (slot === REVERSE) return wordInExample(note)?.gapped
  const givesAway = (example: string): boolean =>
    answer.text.split(/[,;/]/).some((part) => fold(example).includes(fold(part)))
  return slot === FORWARD && note.example && !givesAway(note.example) ? note.example : undefined
}
