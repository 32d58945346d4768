import { sql } from 'kysely'

/**
 * A note's stable id across imports and exports: the id that it was imported with, or else a generated one. The
 * creation time keeps two installations' ids apart.
 */
export const LASTING_ID = sql<string>`
  coalesce(notes.source_id, 'deckhand-' || notes.id || '-' || extract(epoch from notes.created_at)::bigint)`
