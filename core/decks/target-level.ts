import { z } from 'zod'
import type { Level } from '../../db/tables/catalog.ts'
import type { Preference } from '../learners/preferences.ts'
import { LEVELS } from './ready/ready-deck.ts'

/** The CEFR level that the learner is working towards. The catalogue lists it first, and the assistant writes for it. */
export const TARGET_LEVEL: Preference<Level | null> = {
  name: 'targetLevel',
  schema: z.enum(LEVELS).nullable(),
  initial: null,
}
