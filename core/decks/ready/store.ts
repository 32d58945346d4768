import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import type { DeckId } from '../../../db/ids.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { type CoreDeps, inScope, type Scope } from '../../scope.ts'
import { enroll } from '../decks.ts'
import { insertNotes, rewriteNotes } from '../write-notes.ts'
import { findReadyDeck, type ReadyDeck } from './list.ts'

/** A ready deck is stored when its first learner takes it. Everyone after them follows the same notes. */
export async function storeReadyDeck(scope: Scope, deck: ReadyDeck): Promise<DeckId> {
  const { tx, now } = scope
  const { origin, name } = deck
  const created = await tx
    .insertInto('decks')
    .values({ origin, name, createdAt: now })
    .onConflict((conflict) => conflict.column('origin').doNothing())
    .returning('id')
    .executeTakeFirst()
  if (created) await writeEdition(scope, created.id, deck)
  return (created ?? (await tx.selectFrom('decks').select('id').where('origin', '=', origin).executeTakeFirstOrThrow()))
    .id
}

export async function followReadyDeck(actor: LearnerScope, deck: ReadyDeck): Promise<DeckId> {
  const id = await storeReadyDeck(actor, deck)
  await enroll(actor, id)
  return id
}

/** Brings stored decks into line with this release. One that it no longer ships is left as it is. */
export async function correctReadyDecks(core: CoreDeps): Promise<void> {
  const stored = await inScope(core, ({ tx }) =>
    tx
      .selectFrom('readyEditions')
      .innerJoin('decks', 'decks.id', 'readyEditions.deckId')
      .select(['id', 'origin', 'fingerprint'])
      .execute(),
  )
  for (const { id, origin, fingerprint } of stored) {
    const deck = findReadyDeck(origin ?? '')
    if (deck && fingerprintOf(deck) !== fingerprint) await inScope(core, (scope) => writeEdition(scope, id, deck))
  }
}

/** A note is known by its source id, so it keeps its row, and everyone their progress. */
async function writeEdition(scope: Scope, deckId: DeckId, deck: ReadyDeck): Promise<void> {
  const { tx, now } = scope
  const { name, description, frontLanguage, backLanguage, notes } = deck
  // This also takes the deck's lock, so that two corrections cannot both add a note.
  await tx
    .updateTable('decks')
    .set({ name, description, frontLanguage, backLanguage })
    .where('id', '=', deckId)
    .execute()
  const rows = await tx.selectFrom('notes').select(['id', 'sourceId']).where('deckId', '=', deckId).execute()
  const ids = new Map(rows.map((row) => [row.sourceId, row.id]))
  const kept = notes.flatMap(({ sourceId, note }) => {
    const id = ids.get(sourceId)
    return id ? [{ id, note }] : []
  })
  await rewriteNotes(scope, kept)
  await sql`
    update notes
    set deleted_at = case when id <> all(${kept.map(({ id }) => id)}) then coalesce(deleted_at, ${now}) end
    where deck_id = ${deckId}`.execute(tx)
  await insertNotes(
    scope,
    deckId,
    notes.filter(({ sourceId }) => !ids.has(sourceId)),
  )
  await tx.updateTable('decks').set({ noteCount: notes.length }).where('id', '=', deckId).execute()
  const fingerprint = fingerprintOf(deck)
  await tx
    .insertInto('readyEditions')
    .values({ deckId, fingerprint })
    .onConflict((conflict) => conflict.column('deckId').doUpdateSet({ fingerprint }))
    .execute()
}

function fingerprintOf(deck: ReadyDeck): string {
  return createHash('sha256').update(JSON.stringify(deck)).digest('hex')
}
