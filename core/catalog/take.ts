import { sql } from 'kysely'
import type { DeckId, NoteId } from '../../db/ids.ts'
import { createDeck, type Deck, enroll, loadDeck, owns, removeDeck, setStudyOptions } from '../decks/decks.ts'
import { contentOf, NOTE_COLUMNS, readableNotes, toNote } from '../decks/notes.ts'
import { storeReadyDeck } from '../decks/ready/store.ts'
import { adjustCount, checkRoom, rewriteNotes } from '../decks/write-notes.ts'
import { cancelLoans, lendDecks } from '../groups/loans.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import { changeMemories, MEMORY_COLUMN, toMemory } from '../scheduling/memories.ts'
import { type DeckRef, type Entry, loadEntry } from './entry.ts'
import { copiesClosedDeck } from './share.ts'

/** A deck that is shared with a group is lent, as an assigned one is: it goes back when the learner leaves. */
export async function followDeck(actor: LearnerScope, ref: DeckRef): Promise<Deck | Refusal> {
  const entry = await loadEntry(actor, ref)
  if (isRefusal(entry)) return entry
  const id = await storedId(actor, entry)
  if (!entry.isOffered) return loadDeck(actor, id)
  const listing = await actor.tx.selectFrom('listings').select('groupId').where('deckId', '=', id).executeTakeFirst()
  if (listing?.groupId) await lendDecks(actor, listing.groupId, [actor.learner.id], [id])
  else {
    await enroll(actor, id)
    await cancelLoans(actor, id)
  }
  return loadDeck(actor, id)
}

export function mayFork(actor: LearnerScope, entry: Entry): boolean {
  return entry.isOffered && !owns(actor, entry)
}

/** The copy takes the original's place among the learner's decks, with their progress and their own marks. */
export async function forkDeck(actor: LearnerScope, ref: DeckRef): Promise<Deck | Refusal> {
  const entry = await loadEntry(actor, ref)
  if (isRefusal(entry)) return entry
  if (!mayFork(actor, entry)) return NOT_FOUND
  const full = await checkRoom(actor, 0, entry.noteCount)
  if (full) return full
  const sourceId = await storedId(actor, entry)
  if (await hasCopy(actor, sourceId)) return refuse('already-copied')

  const { name, description, frontLanguage, backLanguage } = entry
  const { id } = await createDeck(actor, { name, description, frontLanguage, backLanguage })
  await actor.tx.insertInto('deckForks').values({ deckId: id, sourceId }).execute()
  const isClosedCopy = await copiesClosedDeck(actor, id)
  await actor.tx.updateTable('decks').set({ isClosedCopy }).where('id', '=', id).execute()
  const copies = await copyNotes(actor, sourceId, id)
  await copyWording(actor, sourceId, copies)
  await copyMemories(actor, sourceId, copies)
  const original = await removeDeck(actor, sourceId)
  if (!isRefusal(original)) await setStudyOptions(actor, id, { directions: original.directions, style: original.style })
  return loadDeck(actor, id)
}

async function storedId(actor: LearnerScope, { id, ready }: Entry): Promise<DeckId> {
  if (id) return id
  if (!ready) throw new Error('An entry is neither stored nor ready')
  return storeReadyDeck(actor, ready)
}

async function hasCopy({ tx, learner }: LearnerScope, sourceId: DeckId): Promise<boolean> {
  const copy = await tx
    .selectFrom('deckForks')
    .innerJoin('decks', 'decks.id', 'deckForks.deckId')
    .select('id')
    .where((where) => where.and({ sourceId, ownerId: learner.id }))
    .where('deletedAt', 'is', null)
    .executeTakeFirst()
  return copy !== undefined
}

/** Returns a map from each original's id to its copy's. */
async function copyNotes(actor: LearnerScope, from: DeckId, to: DeckId): Promise<Map<NoteId, NoteId>> {
  const { tx, now, learner } = actor
  const columns = sql`front, back, details, gaps, reversed, source_id, front_key, back_key, search_text`
  const { rows } = await sql<{ id: NoteId; copyId: NoteId }>`
    with originals as (
      select *, nextval(pg_get_serial_sequence('notes', 'id')) as copy_id
      from notes where deck_id = ${from} and deleted_at is null order by id
    ), copied as (
      insert into notes (id, deck_id, created_at, ${columns}) overriding system value
      select copy_id, ${to}, ${now}, ${columns} from originals
    ), marked as (
      insert into marks (learner_id, note_id, starred, tags, mnemonic)
      select learner_id, copy_id, starred, tags, mnemonic
      from marks join originals on originals.id = marks.note_id where learner_id = ${learner.id}
    )
    select id, copy_id from originals`.execute(tx)
  await adjustCount(actor, to, rows.length)
  return new Map(rows.map(({ id, copyId }) => [id, copyId]))
}

/** The learner's own wording of a note is written into their copy of it. */
async function copyWording(actor: LearnerScope, from: DeckId, copies: Map<NoteId, NoteId>): Promise<void> {
  const reworded = await readableNotes(actor)
    .select(NOTE_COLUMNS)
    .where('notes.deckId', '=', from)
    .where(sql<boolean>`coalesce(marks.front, marks.back) is not null`)
    .execute()
  await rewriteNotes(
    actor,
    reworded.flatMap((row) => {
      const id = copies.get(row.id)
      return id ? [{ id, note: contentOf(toNote(row)) }] : []
    }),
  )
}

async function copyMemories(actor: LearnerScope, from: DeckId, copies: Map<NoteId, NoteId>): Promise<void> {
  const memories = await actor.tx
    .selectFrom('memories')
    .innerJoin('notes', 'notes.id', 'memories.noteId')
    .select(['noteId', 'slot', MEMORY_COLUMN])
    .where((where) => where.and({ learnerId: actor.learner.id, deckId: from }))
    .execute()
  await changeMemories(
    actor,
    memories.flatMap(({ noteId: original, slot, memory }) => {
      const noteId = copies.get(original)
      return noteId
        ? [{ noteId, slot, change: 'merge', source: 'fork', before: undefined, after: toMemory(memory) }]
        : []
    }),
  )
}
