import { createHash } from 'node:crypto'
import { listTags, TAGS } from '../../../../core/decks/tags.ts'
import type { LearnerScope } from '../../../../core/learners/learner.ts'
import type { DeckId } from '../../../../db/ids.ts'

export const WHOLE_DECK = '*'

/** A tag is too long for a payload, so a button carries a hash of it. */
export function tagKey(tag: string | null): string {
  return tag === null ? WHOLE_DECK : `t${createHash('sha256').update(tag).digest('hex').slice(0, 10)}`
}

export async function tagOf(actor: LearnerScope, deckId: DeckId, key: string): Promise<string | undefined> {
  if (key === WHOLE_DECK) return undefined
  return (await listTags(actor, TAGS.searched, [deckId])).find((tag) => tagKey(tag) === key)
}
