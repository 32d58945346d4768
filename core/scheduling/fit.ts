import { setImmediate as breathe } from 'node:timers/promises'
import type { FSRSBindingItem, FSRSBindingReview } from '@open-spaced-repetition/binding'
import { default_w as DEFAULT_PARAMETERS } from 'ts-fsrs'
import { type LoggedReview, logLoss, REVIEWS_PER_TURN } from './log-loss.ts'

/** Both minimums count reviews on a later day than the card's previous one. Each item repeats its card's past, hence the cap. */
export const FIT = { minTrained: 100, minScored: 30, maxReviewsPerCard: 64 }

export interface PhasedReview extends LoggedReview {
  /** Whether the card was still in its first learning steps, where the log says. */
  isLearning?: boolean
}

export interface Fit {
  scored: number
  defaultLogLoss: number
  currentLogLoss: number
  fittedLogLoss: number
  parameters: number[]
}

/**
 * Fits FSRS to the earliest reviews, and scores the result on the latest `holdout` share, beside the default
 * parameters and those in use. Undefined with too little history.
 */
export async function fitParameters(
  reviews: PhasedReview[],
  { holdout, current }: { holdout: number; current?: number[] | undefined },
): Promise<Fit | undefined> {
  const ordered = reviews.toSorted((a, b) => a.atMs - b.atMs)
  const cut = Math.floor(ordered.length * (1 - holdout))
  const byDefault = await logLoss(ordered, cut, DEFAULT_PARAMETERS)
  if (byDefault.scored < FIT.minScored) return undefined
  const parameters = await train(sinceLastReset(ordered.slice(0, cut)))
  if (!parameters) return undefined
  return {
    scored: byDefault.scored,
    defaultLogLoss: byDefault.loss,
    currentLogLoss: (current ? await logLoss(ordered, cut, current) : byDefault).loss,
    fittedLogLoss: (await logLoss(ordered, cut, parameters)).loss,
    parameters,
  }
}

/** A card that is back in its first steps was reset. As in the optimiser's own reader, its past is not trained on. */
function sinceLastReset(reviews: PhasedReview[]): PhasedReview[] {
  const wasLearning = new Map<number, boolean | undefined>()
  const resets = new Map<number, number>()
  for (const [index, { cardId, isLearning }] of reviews.entries()) {
    if (isLearning && wasLearning.get(cardId) === false) resets.set(cardId, index)
    wasLearning.set(cardId, isLearning)
  }
  return reviews.filter(({ cardId }, index) => index >= (resets.get(cardId) ?? 0))
}

/** The optimiser runs on a thread of its own. It weighs later items more, so they stay in order of time. */
async function train(reviews: LoggedReview[]): Promise<number[] | undefined> {
  const optimiser = await import('@open-spaced-repetition/binding')
  const cards = new Map<number, { steps: FSRSBindingReview[]; day: number }>()
  const items: FSRSBindingItem[] = []
  for (const [index, { cardId, day, rating }] of reviews.entries()) {
    if (index % REVIEWS_PER_TURN === 0) await breathe()
    const { steps, day: dayBefore } = cards.get(cardId) ?? { steps: [], day }
    if (steps.length >= FIT.maxReviewsPerCard) continue
    steps.push(new optimiser.FSRSBindingReview(rating, Math.max(0, day - dayBefore)))
    cards.set(cardId, { steps, day })
    if (day > dayBefore) items.push(new optimiser.FSRSBindingItem(steps))
  }
  if (items.length < FIT.minTrained) return undefined
  return optimiser.computeParameters(items, { enableShortTerm: true, numRelearningSteps: 1 })
}
