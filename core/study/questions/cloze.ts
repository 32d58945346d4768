import type { QuestionType } from '../question.ts'
import { wordInExample } from '../word-in-example.ts'
import { typed } from './typed.ts'

/** A gap to fill: the card's own, or the note's word taken out of its example, with its meaning as the clue. */
export const cloze: QuestionType = async (material) => {
  const { slot, note, deck } = material.card
  if (slot > 0) {
    const question = await typed(material)
    return question && { ...question, type: 'cloze' }
  }
  const found = wordInExample(note)
  if (!found || !note.back) return undefined
  return {
    type: 'cloze',
    mode: 'type',
    prompt: { text: `${found.gapped}\n(${note.back})` },
    answer: { text: found.word },
    accepted: [found.word, note.front],
    language: deck.frontLanguage ?? undefined,
  }
}
