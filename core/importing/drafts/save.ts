import { isDeepStrictEqual } from 'node:util'
import { sql } from 'kysely'
import { type DeckId, deckId, type NoteId } from '../../../db/ids.ts'
import { createDeck, removeDeck } from '../../decks/decks.ts'
import { checkNotes, checkRoom, deleteNotes, insertNotes, rewriteNotes } from '../../decks/write-notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { type Preference, setPreference } from '../../learners/preferences.ts'
import { slotOf } from '../../readers/card-names.ts'
import type { NoteRow } from '../../readers/reading.ts'
import { NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { type CardHistory, type Replayed, replayHistory, undoReplay } from '../../scheduling/replay.ts'
import { mapInSlices } from '../../slices.ts'
import { type Draft, targetOf, updateDraft } from './draft.ts'
import { type NoteChange, planSave } from './plan.ts'

interface Receipt {
  readonly madeDeck: boolean
  readonly added: NoteId[]
  readonly changes: NoteChange[]
  readonly replayed?: Replayed
}

/** The deck that typed cards last went to. */
export const LAST_DECK: Preference<DeckId | undefined> = {
  name: 'lastAddedDeck',
  schema: deckId.optional(),
  initial: undefined,
}

/** All or nothing. The caller has checked that the draft is open, or waits to be saved. */
export async function saveDraft(actor: LearnerScope, draft: Draft): Promise<Refusal | undefined> {
  const target = await targetOf(actor, draft)
  const { fresh, duplicates, changes } = await planSave(actor, draft, target)
  if (fresh.length + duplicates.size === 0) return refuse('draft-empty')
  const rewritten = changes.map(({ id, after }) => ({ id, note: after }))
  const refusal =
    (await checkNotes(actor, [...fresh, ...rewritten])) ??
    (await checkRoom(actor, target?.noteCount ?? 0, fresh.length))
  if (refusal) return refusal

  const { name, frontLanguage, backLanguage } = draft
  const deck = target ?? (await createDeck(actor, { name, frontLanguage, backLanguage }))
  const added = await insertNotes(actor, deck.id, fresh)
  await rewriteNotes(actor, rewritten)
  const joined = draft.duplicates === 'merge' || draft.duplicates === 'update' ? [...duplicates] : []
  const replayed = await replayHistory(actor, [
    ...(await mapInSlices(added.entries(), ([at, id]) => historiesOf(id, fresh[at]))).flat(),
    // Only the history is imported for an existing note. Its suspension stays as the learner set it.
    ...joined.flatMap(([{ history }, { id }]) => historiesOf(id, { history })),
  ])

  const known = draft.duplicates === 'keep' ? 0 : duplicates.size - changes.length
  const firstNoteId = added[0] ?? [...duplicates.values()][0]?.id
  const outcome = { added: added.length, changed: changes.length, known, reviews: replayed?.count ?? 0, firstNoteId }
  await updateDraft(actor, draft, { state: 'saved', deckId: deck.id, outcome })
  await setReceipt(actor, draft, { madeDeck: !target, added, changes, replayed })
  if (draft.source.kind === 'text' || draft.source.kind === 'card') await setPreference(actor, LAST_DECK, deck.id)
  return undefined
}

/** Deletes the added notes, and restores changed ones unless they have been edited since. Reopens the draft. */
export async function undoSave(actor: LearnerScope, draft: Draft): Promise<Refusal | undefined> {
  const stored = await actor.tx.selectFrom('drafts').select('receipt').where('id', '=', draft.id).executeTakeFirst()
  const receipt = stored?.receipt as Receipt | null | undefined
  const deck = await targetOf(actor, draft)
  if (!receipt || !deck) return NOT_FOUND

  const deleted = await deleteNotes(actor, receipt.added)
  const untouched = await stillAsSaved(actor, receipt.changes)
  await rewriteNotes(
    actor,
    untouched.map(({ id, before }) => ({ id, note: before })),
  )
  if (receipt.replayed) await undoReplay(actor, receipt.replayed)
  const deckGoes = receipt.madeDeck && deleted === deck.noteCount
  if (deckGoes) await removeDeck(actor, deck.id)
  await updateDraft(actor, draft, { state: 'open', outcome: null, deckId: deckGoes ? null : deck.id })
  await setReceipt(actor, draft, null)
  return undefined
}

function historiesOf(noteId: NoteId, { history = [], suspended = [] }: Partial<NoteRow> = {}): CardHistory[] {
  return [...new Set([...history.map(({ card }) => card), ...suspended])].map((card) => ({
    noteId,
    slot: slotOf(card),
    reviews: history.filter((review) => review.card === card),
    isHeld: suspended.includes(card),
  }))
}

async function stillAsSaved({ tx }: LearnerScope, changes: readonly NoteChange[]): Promise<NoteChange[]> {
  const notes = await tx
    .selectFrom('notes')
    .select(['id', 'front', 'back', 'details'])
    .where(sql<boolean>`id = any(${changes.map((change) => change.id)})`)
    .execute()
  const current = new Map(notes.map(({ id, front, back, details }) => [id, { ...details, front, back }]))
  return changes.filter(({ id, after }) => isDeepStrictEqual(current.get(id), after))
}

async function setReceipt({ tx }: LearnerScope, draft: Draft, receipt: Receipt | null): Promise<void> {
  await tx
    .updateTable('drafts')
    .set({ receipt: receipt && JSON.stringify(receipt) })
    .where('id', '=', draft.id)
    .execute()
}
