import type { QuestionType } from '../question.ts'

export const flip: QuestionType = ({ card: { prompt, answer } }) => ({ type: 'flip', mode: 'flip', prompt, answer })

/** Not a question: the whole card, to be read once before it is asked. */
export const intro: QuestionType = ({ card: { prompt, answer } }) => ({ type: 'intro', mode: 'read', prompt, answer })
