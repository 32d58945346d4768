import type { DeckId } from '../../../db/ids.ts'
import { loadOwnDeck } from '../../decks/decks.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { contentOf, loadNote } from '../../decks/notes.ts'
import { checkNote } from '../../decks/write-notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, type Refusal } from '../../refusal.ts'
import { type Draft, type DuplicateRule, targetOf, updateDraft } from './draft.ts'
import type { KnownNote } from './duplicates.ts'
import { planSave } from './plan.ts'
import { allRows, setRows } from './rows.ts'
import { saveDraft, undoSave } from './save.ts'

/** A single card is a draft too, which gives it the same duplicate rules and the same undo. */
export interface Card {
  readonly note: NoteContent
  /** The note in the deck that it repeats. */
  readonly duplicate?: KnownNote
}

export async function cardOf(actor: LearnerScope, draft: Draft): Promise<Card | undefined> {
  const { fresh, duplicates } = await planSave(actor, draft, await targetOf(actor, draft))
  const row = fresh[0] ?? [...duplicates.keys()][0]
  return row && { note: row.note, duplicate: duplicates.get(row) }
}

/** Saves the card at once, unless the deck has a duplicate. The draft then stays open for `resolveCard`. */
export async function addCard(actor: LearnerScope, draft: Draft, note: NoteContent): Promise<Refusal | undefined> {
  const faulty = checkNote(note, actor.installation.limits)
  if (faulty) return faulty
  await setRows(actor, draft, [{ note }])
  await updateDraft(actor, draft, { state: 'open', duplicates: 'merge' })
  return (await cardOf(actor, draft))?.duplicate ? undefined : saveDraft(actor, draft)
}

export async function resolveCard(
  actor: LearnerScope,
  draft: Draft,
  duplicates: DuplicateRule,
): Promise<Refusal | undefined> {
  if (draft.state !== 'open') return undefined
  await updateDraft(actor, draft, { duplicates })
  return saveDraft(actor, draft)
}

/** Takes the card out of the deck that it went to, as it now reads, and adds it to another: an old one or a new. */
export async function moveCard(
  actor: LearnerScope,
  draft: Draft,
  to: DeckId | { name: string },
): Promise<Refusal | undefined> {
  const deck = typeof to === 'number' ? await loadOwnDeck(actor, to) : undefined
  if (isRefusal(deck)) return deck
  const [row] = await allRows(actor, draft, 'kept')
  if (!row || deck?.id === draft.deckId) return undefined
  const addedId = draft.outcome?.added ? draft.outcome.firstNoteId : undefined
  const added = addedId && (await loadNote(actor, addedId))
  const refusal = draft.state === 'saved' ? await undoSave(actor, draft) : undefined
  if (refusal) return refusal
  await updateDraft(actor, draft, typeof to === 'number' ? { deckId: to } : { deckId: null, name: to.name })
  return addCard(actor, draft, added && !isRefusal(added) ? contentOf(added) : row.note)
}
