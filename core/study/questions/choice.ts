import { shuffled } from '../../../lib/random.ts'
import type { QuestionType } from '../question.ts'
import { distractors } from './distractors.ts'

/** With fewer, guessing does too well for the answer to count. */
const MIN_OPTIONS = 4

export function choiceOf(size: 4 | 5): QuestionType {
  return async (material) => {
    const { prompt, answer, note } = material.card
    if (!answer.text) return undefined
    const wrong = await distractors(material, size - 1)
    const isAuthors = wrong.length > 0 && wrong.every((text) => note.wrongOptions?.includes(text))
    if (wrong.length + 1 < MIN_OPTIONS && !isAuthors) return undefined
    const options = shuffled([answer.text, ...wrong], material.random)
    return { type: 'choice', mode: 'pick', prompt, answer, options, right: options.indexOf(answer.text) }
  }
}
