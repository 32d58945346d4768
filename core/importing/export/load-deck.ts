import { sql } from 'kysely'
import type { NoteId } from '../../../db/ids.ts'
import type { Deck } from '../../decks/decks.ts'
import { loadMedia } from '../../decks/media-store.ts'
import type { MediaRef } from '../../decks/note-content.ts'
import { contentOf, NOTE_COLUMNS, readableNotes, toNote } from '../../decks/notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { cardAt } from '../../readers/card-names.ts'
import { LASTING_ID } from '../lasting-id.ts'
import type { ExportedDeck, ExportedRow } from './apkg.ts'
import type { ExportFormat } from './job-kinds.ts'

/** The deck as this learner has it: their wording, tags and progress. Nothing, if its media alone is past `maxBytes`. */
export async function loadForExport(
  actor: LearnerScope,
  deck: Deck,
  format: ExportFormat,
  maxBytes = Number.POSITIVE_INFINITY,
): Promise<ExportedDeck | undefined> {
  const rows = await rowsOf(actor, deck)
  const exported = { name: deck.name, description: deck.description, rows: [...rows.values()], media: [] }
  if (format === 'csv') return exported
  const refs = exported.rows.flatMap(({ note }) => [...(note.frontMedia ?? []), ...(note.backMedia ?? [])])
  if ((await sizeOf(actor, refs)) > maxBytes) return undefined
  await addProgress(actor, rows)
  return { ...exported, media: await loadMedia(actor, refs) }
}

async function rowsOf(actor: LearnerScope, deck: Deck): Promise<Map<NoteId, ExportedRow>> {
  const stored = await readableNotes(actor)
    .select([...NOTE_COLUMNS, LASTING_ID.as('sourceId')])
    .where('notes.deckId', '=', deck.id)
    .orderBy('notes.id')
    .execute()
  return new Map(
    stored.map((row) => {
      const note = contentOf(toNote(row))
      if (row.ownTags.length > 0) note.tags = [...new Set([...(note.tags ?? []), ...row.ownTags])]
      return [row.id, { note, sourceId: row.sourceId, reversed: row.reversed || deck.directions !== 'forward' }]
    }),
  )
}

async function addProgress({ tx, learner }: LearnerScope, rows: Map<NoteId, ExportedRow>): Promise<void> {
  const isOurs = sql<boolean>`learner_id = ${learner.id} and note_id = any(${[...rows.keys()]})`
  const memories = await tx.selectFrom('memories').selectAll().where(isOurs).execute()
  for (const { noteId, slot, dueAt, stability, difficulty, reps, lapses, hold } of memories) {
    const row = rows.get(noteId)
    if (row && hold === 'learned') row.suspended = [...(row.suspended ?? []), cardAt(slot)]
    if (!row || reps === 0) continue
    row.schedules = [...(row.schedules ?? []), { card: cardAt(slot), due: dueAt, stability, difficulty, reps, lapses }]
  }
  const reviews = await tx
    .selectFrom('reviews')
    .select(['noteId', 'slot', 'at', 'rating', 'durationMs', sql<boolean>`before is null`.as('isFirst')])
    .where(isOurs)
    .orderBy('id')
    .execute()
  for (const { noteId, slot, at, rating, durationMs, isFirst } of reviews) {
    const row = rows.get(noteId)
    const card = cardAt(slot)
    // What came before a card was reset is no part of its schedule.
    if (!row?.schedules?.some((schedule) => schedule.card === card)) continue
    row.history = isFirst ? (row.history ?? []).filter((review) => review.card !== card) : (row.history ?? [])
    row.history.push({ card, atMs: at.getTime(), rating, durationMs: durationMs ?? undefined })
  }
}

async function sizeOf({ tx }: LearnerScope, refs: readonly MediaRef[]): Promise<number> {
  const { bytes } = await tx
    .selectFrom('media')
    .select(sql<number>`coalesce(sum(length(bytes)), 0)`.as('bytes'))
    .where(sql<boolean>`hash = any(${refs.map((ref) => ref.hash)})`)
    .executeTakeFirstOrThrow()
  return bytes
}
