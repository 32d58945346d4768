import { sql } from 'kysely'
import type { Scope } from '../scope.ts'
import type { NoteContent } from './note-content.ts'
import type { Note } from './notes.ts'
import { spellingKey } from './write-notes.ts'

const EACH_WAY = 20

/**
 * The notes on either side of this one in its deck, which tend to share its topic, and any that share a side with
 * it. The cost does not grow with the deck. The caller has loaded `note`, and so may read the deck.
 */
export async function neighboursOf(
  { tx }: Scope,
  note: Pick<Note, 'id' | 'deckId' | 'front' | 'back'>,
): Promise<NoteContent[]> {
  const others = sql`
    select id, front, back, details from notes where deck_id = ${note.deckId} and deleted_at is null and id <> ${note.id}`
  const { rows } = await sql<{ front: string; back: string; details: object }>`
    (${others} and id < ${note.id} order by id desc limit ${EACH_WAY})
    union (${others} and id > ${note.id} order by id limit ${EACH_WAY})
    union (${others} and front_key = ${spellingKey(note.front)} limit ${EACH_WAY})
    union (${others} and back_key = ${spellingKey(note.back)} limit ${EACH_WAY})
    order by id`.execute(tx)
  return rows.map(({ front, back, details }) => ({ ...details, front, back }))
}
