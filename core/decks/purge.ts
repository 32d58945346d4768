import { type RawBuilder, sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import type { Scope } from '../scope.ts'

export const KEEP_DELETED_DAYS = 30

const IS_UNFOLLOWED = sql`not exists (select from enrollments where enrollments.deck_id = decks.id)`

export function purgeLongDeleted(scope: Scope): Promise<void> {
  const before = later(scope.now, -KEEP_DELETED_DAYS * DAY_MS)
  return purge(scope, sql`notes.deleted_at < ${before}`, sql`decks.deleted_at < ${before}`)
}

/** Removes all that this learner wrote, except what a follower can still read. */
export function purgeOwnedBy(scope: Scope, ownerId: LearnerId): Promise<void> {
  const isTheirs = sql`decks.owner_id = ${ownerId}`
  return purge(scope, sql`${isTheirs} and notes.deleted_at is not null`, isTheirs)
}

/** A deck with followers stays. A note that is in someone's history is emptied, so that their statistics hold. */
async function purge(
  { tx, now }: Scope,
  noteIsDue: RawBuilder<unknown>,
  deckIsDue: RawBuilder<unknown>,
): Promise<void> {
  await sql`
    with due as (
      select notes.id, exists (select from memory_log where note_id = notes.id) as was_studied
      from notes join decks on decks.id = notes.deck_id
      where (${noteIsDue}) or (${deckIsDue} and ${IS_UNFOLLOWED})
    ), deleted as (
      delete from notes where id in (select id from due where not was_studied)
    ), unmarked as (
      delete from marks where note_id in (select id from due where was_studied)
    )
    update notes set front = '', back = '', details = '{}', front_key = '', back_key = '', search_text = '',
      source_id = null, deleted_at = coalesce(deleted_at, ${now})
    where id in (select id from due where was_studied) and (front, back, details) <> ('', '', '{}')`.execute(tx)
  await sql`
    delete from decks
    where ${deckIsDue} and ${IS_UNFOLLOWED} and not exists (select from notes where deck_id = decks.id)`.execute(tx)
  await sql`
    update decks set name = '', description = '', note_count = 0
    where ${deckIsDue} and ${IS_UNFOLLOWED} and name <> ''`.execute(tx)
}
