import { sql } from 'kysely'
import type { DeckId, NoteId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { loadOwnDeck } from './decks.ts'
import { readableNotes } from './notes.ts'
import { adjustCount } from './write-notes.ts'

/** Those of the notes that are in the learner's own decks. */
export function ownNotes(actor: LearnerScope, ids: readonly NoteId[]) {
  return readableNotes(actor)
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .where('decks.ownerId', '=', actor.learner.id)
    .where(sql<boolean>`notes.id = any(${ids})`)
}

export async function countOwnNotes(actor: LearnerScope, ids: readonly NoteId[]): Promise<number> {
  const { count } = await ownNotes(actor, ids).select(sql<number>`count(*)`.as('count')).executeTakeFirstOrThrow()
  return count
}

/** Moves the learner's own notes, all or none, and returns how many. They keep their ids, and so their history. */
export async function moveNotes(actor: LearnerScope, ids: readonly NoteId[], to: DeckId): Promise<number | Refusal> {
  const deck = await loadOwnDeck(actor, to)
  if (isRefusal(deck)) return deck
  const moving = await ownNotes(actor, ids)
    .select(['notes.id', 'notes.deckId'])
    .where('notes.deckId', '<>', to)
    .execute()
  const limit = actor.installation.limits.notesPerDeck
  if (deck.noteCount + moving.length > limit) return refuse('deck-full', { limit })
  await actor.tx
    .updateTable('notes')
    .set({ deckId: to })
    .where(sql<boolean>`id = any(${moving.map((note) => note.id)})`)
    .execute()
  for (const from of new Set(moving.map((note) => note.deckId))) {
    await adjustCount(actor, from, -moving.filter((note) => note.deckId === from).length)
  }
  await adjustCount(actor, to, moving.length)
  return moving.length
}
