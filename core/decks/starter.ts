import { readFile } from 'node:fs/promises'
import type { DeckId } from '../../db/ids.ts'
import type { Actor } from '../learners/learner.ts'
import { type DeckFacts, enroll } from './decks.ts'
import type { NoteContent } from './note-content.ts'
import { insertNotes } from './write-notes.ts'

const ORIGIN = 'starter-german'

/** Enrols the learner in the deck that ships with the product, which is stored when its first learner arrives. */
export async function followStarterDeck(actor: Actor): Promise<DeckId> {
  const { tx, now } = actor
  const file = await readFile(new URL(`../../fixtures/decks/${ORIGIN}.json`, import.meta.url), 'utf8')
  const { notes, ...facts } = JSON.parse(file) as DeckFacts & { notes: NoteContent[] }
  const created = await tx
    .insertInto('decks')
    .values({ ...facts, origin: ORIGIN, createdAt: now })
    .onConflict((conflict) => conflict.column('origin').doNothing())
    .returning('id')
    .executeTakeFirst()
  if (created)
    await insertNotes(
      actor,
      created.id,
      notes.map((note) => ({ note })),
    )
  const { id } =
    created ?? (await tx.selectFrom('decks').select('id').where('origin', '=', ORIGIN).executeTakeFirstOrThrow())
  await enroll(actor, id)
  return id
}
