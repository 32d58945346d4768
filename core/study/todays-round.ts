import type { LearnerScope } from '../learners/learner.ts'
import { startOfToday } from '../scheduling/queues.ts'
import type { Position, RoundRules } from './round.ts'
import { openRoundOf } from './round-store.ts'
import { positionOf } from './run-round.ts'

/** The open round of that kind, if it began today and still has a card to ask. */
export async function todaysRound<Extra>(
  actor: LearnerScope,
  rules: RoundRules<Extra>,
): Promise<Position<Extra> | undefined> {
  const round = await openRoundOf(actor, rules)
  if (!round || round.startedAt < startOfToday(actor)) return undefined
  const position = await positionOf(actor, rules, round)
  return position.card && position
}
