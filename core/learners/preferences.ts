import type { z } from 'zod'
import { json } from '../../db/json.ts'
import type { LearnerScope } from './learner.ts'

/** A setting of one learner. Each subject declares its own, beside the rule that reads it. */
export interface Preference<Value> {
  readonly name: string
  readonly schema: z.ZodType<Value>
  readonly initial: Value
}

export function preferenceOf<Value>({ learner }: LearnerScope, { name, schema, initial }: Preference<Value>): Value {
  const stored = learner.preferences[name]
  return stored === undefined ? initial : (schema.safeParse(stored).data ?? initial)
}

/** Returns whether the value was one that the preference takes. */
export async function setPreference<Value>(
  { tx, learner }: LearnerScope,
  { name, schema }: Preference<Value>,
  value: Value,
): Promise<boolean> {
  if (!schema.safeParse(value).success) return false
  learner.preferences = { ...learner.preferences, [name]: value }
  await tx
    .updateTable('learners')
    .set({ preferences: json(learner.preferences) })
    .where('id', '=', learner.id)
    .execute()
  return true
}
