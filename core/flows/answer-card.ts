import { creditAnswer, creditRound } from '../habits/answers.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { askedIn, countAttempt, reschedule, toAnswered, updateQuestion, withAnswer } from '../study/answer.ts'
import { evaluateMove, type Move } from '../study/moves.ts'
import { STRICT_TYPING } from '../study/preferences.ts'
import type { Position } from '../study/round.ts'
import { advance } from '../study/run-round.ts'
import { loadStudyCard } from '../study/study-card.ts'
import { rulesOf } from './round-kinds.ts'

/**
 * Every effect of an answer, in order, in the caller's transaction. A move that does not fit the question changes
 * nothing. Leagues, groups and challenges are not called: they read the XP ledger when they need totals.
 */
export async function answerCard(actor: LearnerScope, position: Position, move: Move): Promise<Position> {
  const rules = rulesOf(position.round)
  const asked = askedIn(position)
  if (!asked || (move.kind === 'hint' && !rules.assists)) return position

  // 1. Judge the move. Turning a card over or taking a hint only changes the question.
  const evaluated = evaluateMove(asked.question, move, preferenceOf(actor, STRICT_TYPING))
  if (!evaluated) return position
  if (!('outcome' in evaluated)) return updateQuestion(actor, rules, asked, move, evaluated)

  // 2. Count the try and its time. The kind of round gives the rating and the rest of the queue.
  const counted = countAttempt(actor, asked, evaluated)
  const plan = rules.afterAttempt(counted)

  // 3. Reschedule the card and log the review. The next card loads in the same round trip, but after
  // that write, since it may be the same card.
  const [review, nextCard] = await Promise.all([
    reschedule(actor, rules, asked, { rating: plan.rating, durationMs: counted.durationMs }),
    plan.queue[0] && loadStudyCard(actor, plan.queue[0]),
  ])

  // 4. Store the round at its next question, or end it.
  const undo = rules.assists ? 'this-step' : 'none'
  const next = await advance(actor, rules, withAnswer(asked, counted, plan, review), undo, nextCard)

  // 5. Credit XP, the streak, the daily goal, quests and badges.
  const counts = !plan.isLate && (asked.question.mode !== 'read' || review !== undefined)
  const terms = rules.creditTerms?.(asked.round.state.extra)
  const earned = counts ? await creditAnswer(actor, { ...toAnswered(asked, counted, review), ...terms }) : undefined

  // 6. Credit the round, if this answer ended it.
  if (next.round.endedAt) await creditRound(actor, next.round)
  return { ...next, xpEarned: earned?.xp }
}
