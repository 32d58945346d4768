import { sql } from 'kysely'

/**
 * The name by which a file knows a note: the one it came with, else one made for its export. The time of creation
 * keeps apart the notes of two installations.
 */
export const LASTING_ID = sql<string>`
  coalesce(notes.source_id, 'deckhand-' || notes.id || '-' || extract(epoch from notes.created_at)::bigint)`
