import { SECOND_MS } from '../../lib/clock.ts'
import { mean } from '../../lib/statistics.ts'
import { addDays, type Day } from '../learners/days.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'

export const PACE = {
  /** Until the learner has `minSamples` answers of their own. */
  initialMs: 10 * SECOND_MS,
  minSamples: 5,
  samples: 200,
  withinDays: 60,
  /** An answer that took longer had a break in it. */
  breakMs: 90 * SECOND_MS,
}

/** What a card has lately taken this learner. */
export async function paceOf(actor: LearnerScope, through: Day = todayOf(actor)): Promise<number> {
  const recent = await actor.tx
    .selectFrom('reviews')
    .select('durationMs')
    .where('learnerId', '=', actor.learner.id)
    .where('day', '>', addDays(todayOf(actor), -PACE.withinDays))
    .where('day', '<=', through)
    .where('durationMs', 'is not', null)
    .where('source', '<>', 'import')
    .orderBy('day', 'desc')
    .orderBy('id', 'desc')
    .limit(PACE.samples)
    .execute()
  if (recent.length < PACE.minSamples) return PACE.initialMs
  return Math.round(mean(recent.map(({ durationMs }) => durationMs ?? 0)))
}
