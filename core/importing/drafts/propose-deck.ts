import { sql } from 'kysely'
import type { DeckId } from '../../../db/ids.ts'
import { fold } from '../../../lib/fold.ts'
import { listDecks, owns } from '../../decks/decks.ts'
import { spellingKey } from '../../decks/write-notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { NoteRow } from '../../readers/reading.ts'
import { LASTING_ID } from '../lasting-id.ts'
import { spreadSample } from './sample.ts'

const LIKENESS = { sampleRows: 200, share: 0.5 }

/**
 * The learner's own deck that these rows were saved to before: one that holds half of them, or that has their name
 * and half of their fronts.
 */
export async function proposeDeck(
  actor: LearnerScope,
  name: string,
  rows: readonly NoteRow[],
): Promise<DeckId | undefined> {
  const decks = (await listDecks(actor)).filter((deck) => owns(actor, deck) && deck.noteCount > 0)
  if (decks.length === 0) return undefined
  const sample = spreadSample(rows, LIKENESS.sampleRows)
  const fronts = sample.map(({ note }) => spellingKey(note.front)).filter(Boolean)
  const pairs = sample.map(({ note }) => `${spellingKey(note.front)}\n${spellingKey(note.back)}`)
  const isSameNote = sql`${LASTING_ID} = any(${sample.flatMap((row) => row.sourceId ?? [])})`
  const counts = await actor.tx
    .selectFrom('notes')
    .select('deckId')
    .select(
      sql<number>`count(*) filter (where ${isSameNote} or front_key || E'\n' || back_key = any(${pairs}))`.as('same'),
    )
    .select(sql<number>`count(*) filter (where front_key = any(${fronts}))`.as('sameFront'))
    .where(sql<boolean>`deck_id = any(${decks.map((deck) => deck.id)})`)
    .where('deletedAt', 'is', null)
    .groupBy('deckId')
    .orderBy('same', 'desc')
    .orderBy('deckId', 'desc')
    .execute()
  return counts.find(({ deckId, same, sameFront }) => {
    const namesake = decks.find((deck) => deck.id === deckId && fold(deck.name) === fold(name))
    if (same >= sample.length * LIKENESS.share) return true
    // The file may have grown a great deal since.
    return namesake && sameFront >= sample.length * Math.min(1, namesake.noteCount / rows.length) * LIKENESS.share
  })?.deckId
}
