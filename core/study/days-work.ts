import type { LearnerScope } from '../learners/learner.ts'
import { planReviews } from '../scheduling/today.ts'
import { examOutlooks } from './exams/outlook.ts'

/** A card that was answered today and is back for a learning step is not work left, and nor is an ordinary new card. */
export async function isDaysWorkDone(actor: LearnerScope): Promise<boolean> {
  const { due, again } = await planReviews(actor)
  return due.length === again && (await examOutlooks(actor)).every(({ answersLeft }) => answersLeft === 0)
}
