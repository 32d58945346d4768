import { type FORWARD, type REVERSE, sidesOf } from '../decks/cards.ts'
import type { QuestionType } from './question.ts'

/**
 * The same type of question in the given direction, whichever one the card has. Only a word in a language that is being
 * learned can be turned: a fact's answer does not ask for its question.
 */
export function inDirection(slot: typeof FORWARD | typeof REVERSE, ask: QuestionType): QuestionType {
  return (material) => {
    const { card } = material
    const { frontLanguage, backLanguage } = card.deck
    if (card.slot === slot) return ask(material)
    if (card.slot > 0 || !frontLanguage || frontLanguage === backLanguage) return undefined
    return ask({ ...material, card: { ...card, slot, otherAnswers: undefined, ...sidesOf(card.note, slot) } })
  }
}
