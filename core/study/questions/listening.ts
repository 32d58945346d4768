import { FORWARD } from '../../decks/cards.ts'
import type { QuestionType } from '../question.ts'

/** The same question, with the word heard and not read. */
export function listening(ask: QuestionType): QuestionType {
  return async (material) => {
    const { slot, note, deck } = material.card
    const canSound = deck.frontLanguage !== null || note.frontMedia?.some((media) => media.kind === 'audio')
    const question = slot === FORWARD && canSound ? await ask(material) : undefined
    return question && { ...question, listen: true }
  }
}
