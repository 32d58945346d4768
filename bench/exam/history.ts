import { fitParameters } from '../../core/scheduling/fit.ts'
import type { LoggedReview } from '../../core/scheduling/log-loss.ts'
import { AGAIN, GOOD, type Memory, review } from '../../core/scheduling/schedule.ts'
import type { Observed } from '../../core/study/exams/calibration.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { type Person, simulatedLearner } from './learner.ts'
import { type Knowledge, traceOf } from './policies.ts'

const NEW_A_DAY = 15

/** What the product learns from so many days of ordinary reviews of another deck, with its own fit of FSRS. */
export async function knowledgeAfter(person: Person, days: number, seed: string): Promise<Knowledge> {
  const learner = simulatedLearner(person, days * NEW_A_DAY, seed)
  const scheduler = { zone: 'UTC', retention: 0.9 }
  const memories: Memory[] = []
  const history: Observed[] = []
  const log: LoggedReview[] = []
  for (let day = 0; day < days; day++) {
    const noon = new Date((day + 0.5) * DAY_MS)
    for (let card = 0; card < (day + 1) * NEW_A_DAY; card++) {
      const memory = memories[card]
      if (memory && memory.dueAt > noon) continue
      const isRight = learner.answer(card, day)
      if (!isRight) learner.answer(card, day)
      const rating = isRight ? GOOD : AGAIN
      history.push({ card: `earlier ${card}`, day, rating, before: traceOf(memory, 0) })
      log.push({ cardId: card, rating, day, atMs: noon.getTime() + card })
      memories[card] = review(scheduler, memory, rating, noon)
    }
  }
  const fit = await fitParameters(log, { holdout: 0.3 })
  return { history, parameters: fit && fit.fittedLogLoss < fit.currentLogLoss ? fit.parameters : undefined }
}
