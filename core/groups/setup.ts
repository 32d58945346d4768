import { z } from 'zod'
import { deckId, draftId } from '../../db/ids.ts'

/** What the owner has chosen so far, in any order. Nothing of it takes effect before the last choice. */
export const setupSchema = z.object({
  deck: z.union([deckId, z.literal('starter')]).optional(),
  /** A draft that the owner is saving for the group. It becomes `deck` once it is saved. */
  draftId: draftId.optional(),
  /** With `cards` it is a drill, and otherwise a study time. Null for no schedule. */
  schedule: z
    .object({
      weekdays: z.array(z.int().min(1).max(7)).min(1).max(7),
      time: z.int().min(0).max(1439),
      cards: z.int().optional(),
    })
    .nullable()
    .optional(),
  /** The group's time zone is the owner's own choice, and no default. */
  hasZone: z.boolean().default(false),
})

export type Setup = z.output<typeof setupSchema>
export type PlannedSchedule = NonNullable<Setup['schedule']>
