import { randomBytes } from 'node:crypto'
import { fold } from '../../lib/fold.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'

export interface Topic {
  readonly key: string
  /** None for a topic that ships with the product. */
  readonly name: string | null
}

/** They must all fit in one menu. */
export const TOPIC_LIMITS = { count: 20, characters: 30 }

export function listTopics({ tx }: Scope): Promise<Topic[]> {
  return tx.selectFrom('topics').select(['key', 'name']).orderBy('position').execute()
}

export async function hasTopic(scope: Scope, key: string): Promise<boolean> {
  return (await listTopics(scope)).some((topic) => topic.key === key)
}

/** The caller has checked that an operator asks. */
export async function addTopic(scope: Scope, typed: string): Promise<Refusal | undefined> {
  const name = typed.replace(/\s+/g, ' ').trim()
  const topics = await listTopics(scope)
  if (topics.some((topic) => fold(topic.name ?? topic.key) === fold(name))) return undefined
  const fits = name !== '' && name.length <= TOPIC_LIMITS.characters && topics.length < TOPIC_LIMITS.count
  if (!fits) return refuse('topic-limits', TOPIC_LIMITS)
  await scope.tx
    .insertInto('topics')
    .values({ key: `t${randomBytes(4).toString('hex')}`, name })
    .execute()
  return undefined
}

/** What was filed under it is left with no topic. */
export async function removeTopic({ tx }: Scope, key: string): Promise<void> {
  await tx.deleteFrom('topics').where('key', '=', key).execute()
}
