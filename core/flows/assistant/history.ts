import { sql } from 'kysely'
import { readableNotes } from '../../decks/notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { barredDecks } from './access.ts'

const HISTORY = { notes: 200, wordCharacters: 40, topics: 12 }

function latestNotes(actor: LearnerScope) {
  return readableNotes(actor)
    .where(sql<boolean>`notes.deck_id not in (select deck_id from ${barredDecks(actor)} as barred)`)
    .orderBy('notes.id', 'desc')
    .limit(HISTORY.notes)
}

/** The learner's newest words in a language, for the model to avoid. Older ones are filtered out of its answer. */
export async function latestWords(actor: LearnerScope, language: string): Promise<string[]> {
  const notes = await latestNotes(actor)
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .select('notes.front')
    .where('frontLanguage', '=', language)
    .where(sql`length(notes.front)`, '<=', HISTORY.wordCharacters)
    .execute()
  return notes.map(({ front }) => front)
}

/** The tags of the newest notes. */
export async function latestTopics(actor: LearnerScope): Promise<string[]> {
  const notes = await latestNotes(actor)
    .select([
      sql<string[]>`coalesce(details -> 'tags', '[]')`.as('tags'),
      sql<string[]>`coalesce(marks.tags, '{}')`.as('own'),
    ])
    .execute()
  return [...new Set(notes.flatMap(({ tags, own }) => [...own, ...tags]))].slice(0, HISTORY.topics)
}
