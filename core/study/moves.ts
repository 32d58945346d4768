import { AGAIN, GOOD, HARD, type Rating } from '../scheduling/schedule.ts'
import type { DifferencePart } from './answers/difference.ts'
import { type AnswerCheck, checkAnswer } from './check-answer.ts'
import { canHint } from './hints.ts'
import type { Question } from './question.ts'
import { tapBoard } from './questions/match.ts'

/** Something a learner does to a question. */
export type Move =
  | { readonly kind: 'reveal' | 'hint' | 'pass' }
  | { readonly kind: 'overrule' }
  /** On a card that is only being read, Good moves on and Easy says that it is known already. */
  | { readonly kind: 'grade'; readonly rating: Rating }
  | { readonly kind: 'pick'; readonly option: number }
  | { readonly kind: 'type'; readonly text: string }
  | { readonly kind: 'tap'; readonly side: 'left' | 'right'; readonly position: number }

/** A finished answer. */
export interface Attempt {
  readonly outcome: AnswerCheck['verdict']
  readonly rating: Rating
  /** `self`: the learner's own word for it. `passed`: no answer was given. */
  readonly by: 'self' | 'checked' | 'passed'
  readonly given?: string
  readonly difference?: readonly DifferencePart[]
  /** Where one question takes several tries, as a board of pairs does. */
  readonly hits?: readonly boolean[]
}

const RATING_OF = { correct: GOOD, almost: HARD, wrong: AGAIN } as const

/** A move either finishes the question or changes it. One that does not fit the question gives nothing. */
export function evaluateMove(question: Question, move: Move, strict: boolean): Attempt | Question | undefined {
  const attempt = (outcome: Attempt['outcome'], rest: Partial<Attempt>): Attempt => {
    const rating = rest.rating ?? RATING_OF[outcome]
    return { outcome, by: 'checked', ...rest, rating: question.hints && rating > HARD ? HARD : rating }
  }
  switch (move.kind) {
    case 'reveal':
      return question.mode === 'flip' ? { ...question, revealed: true } : undefined
    case 'hint':
      return canHint(question) ? { ...question, hints: (question.hints ?? 0) + 1 } : undefined
    case 'pass':
      return question.mode === 'read' ? undefined : attempt('wrong', { by: 'passed' })
    case 'overrule':
      return question.mode === 'type' ? attempt('correct', { by: 'self' }) : undefined
    case 'grade':
      if (question.mode !== 'read' && !(question.mode === 'flip' && question.revealed)) return undefined
      return attempt(move.rating === AGAIN ? 'wrong' : 'correct', { by: 'self', rating: move.rating })
    case 'pick':
      if (question.mode !== 'pick' || move.option >= question.options.length) return undefined
      return attempt(move.option === question.right ? 'correct' : 'wrong', { given: question.options[move.option] })
    case 'type': {
      if (question.mode !== 'type') return undefined
      const { accepted, language } = question
      const checks = accepted.map((expected) => checkAnswer({ expected, typed: move.text, language, strict }))
      const best = checks.reduce((a, b) => (RATING_OF[b.verdict] > RATING_OF[a.verdict] ? b : a))
      return attempt(best.verdict, {
        given: move.text,
        difference: best.verdict === 'almost' ? best.difference : undefined,
      })
    }
    case 'tap': {
      if (question.mode !== 'match') return undefined
      const board = tapBoard(question, move.side, move.position)
      if (board.matched.length < board.pairs.length) return { ...question, ...board }
      return attempt(board.ownMissed ? 'wrong' : 'correct', { hits: board.hits })
    }
  }
}
