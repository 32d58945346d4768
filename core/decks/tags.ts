import { sql } from 'kysely'
import type { DeckId } from '../../db/ids.ts'
import type { Actor } from '../learners/learner.ts'
import { readableNotes } from './notes.ts'

/** The tags on the learner's notes, their own and the authors', the most used first. */
export async function listTags(actor: Actor, limit: number, deckIds?: readonly DeckId[]): Promise<string[]> {
  const tags = sql<{ name: string }>`jsonb_array_elements_text(
    coalesce(notes.details -> 'tags', '[]') || to_jsonb(coalesce(marks.tags, '{}')))`
  const rows = await readableNotes(actor)
    .crossJoinLateral(tags.as<'tag'>(sql`tag (name)`))
    .select('tag.name')
    .$if(deckIds !== undefined, (query) => query.where(sql<boolean>`notes.deck_id = any(${deckIds})`))
    .groupBy('tag.name')
    .orderBy(sql`count(*)`, 'desc')
    .orderBy('tag.name')
    .limit(limit)
    .execute()
  return rows.map((row) => row.name)
}
