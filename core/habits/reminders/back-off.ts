import { z } from 'zod'
import { type Day, daysBetween } from '../../learners/days.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { type Preference, preferenceOf } from '../../learners/preferences.ts'

/** In days on which a reminder was sent and the learner did not come. */
const BACK_OFF = { thinAfter: 3, thenEveryDays: 3, stopAfter: 6 }

const schema = z.object({ days: z.int(), day: z.string(), slot: z.string(), wordedAtMs: z.number() })

/** The last reminder, and how many days had one since the learner last did anything. */
export type Reminded = z.infer<typeof schema>

export const REMINDED: Preference<Reminded | undefined> = { name: 'reminded', schema, initial: undefined }

/** The state to store if this reminder is sent, or undefined if too many have been ignored. A retry gets the same. */
export function afterReminder(actor: LearnerScope, { day, slot }: { day: Day; slot: string }): Reminded | undefined {
  const last = preferenceOf(actor, REMINDED)
  if (last?.day === day && last.slot === slot) return last
  const next = { day, slot, wordedAtMs: actor.now.getTime() }
  if (!last || actor.learner.restedAt.getTime() > last.wordedAtMs) return { ...next, days: 1 }
  if (last.days >= BACK_OFF.stopAfter) return undefined
  if (last.days >= BACK_OFF.thinAfter && daysBetween(last.day, day) < BACK_OFF.thenEveryDays) return undefined
  return { ...next, days: last.days + Number(last.day !== day) }
}

export function farewellOf({ days }: Reminded): 'thinning' | 'stopping' | undefined {
  if (days === BACK_OFF.stopAfter) return 'stopping'
  return days === BACK_OFF.thinAfter ? 'thinning' : undefined
}
