import { z } from 'zod'
import { type LearnerScope, zoneOf } from '../learners/learner.ts'
import { type Preference, preferenceOf } from '../learners/preferences.ts'
import type { Scheduler } from './schedule.ts'

export const DAILY_RANGE = { min: 0, max: 9999 }
const daily = z.int().min(DAILY_RANGE.min).max(DAILY_RANGE.max)

export const NEW_PER_DAY: Preference<number> = { name: 'newPerDay', schema: daily, initial: 15 }
export const REVIEWS_PER_DAY: Preference<number> = { name: 'reviewsPerDay', schema: daily, initial: 150 }

export const RETENTION: Preference<number> = { name: 'retention', schema: z.number().min(0.7).max(0.97), initial: 0.9 }

export const FITTED_PARAMETERS: Preference<number[] | undefined> = {
  name: 'fittedParameters',
  schema: z.array(z.number()).length(21),
  initial: undefined,
}

export function schedulerOf(actor: LearnerScope): Scheduler {
  return {
    zone: zoneOf(actor),
    retention: preferenceOf(actor, RETENTION),
    parameters: preferenceOf(actor, FITTED_PARAMETERS),
  }
}
