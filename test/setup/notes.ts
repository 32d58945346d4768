import type { NoteContent } from '../../core/decks/note-content.ts'
import { startDraft, updateDraft } from '../../core/importing/drafts/draft.ts'
import { setRows } from '../../core/importing/drafts/rows.ts'
import { saveDraft } from '../../core/importing/drafts/save.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import type { DeckId, NoteId } from '../../db/ids.ts'

/** Adds notes to a deck as a person does, by saving a draft. Returns their ids in the same order. */
export async function saveNotes(actor: LearnerScope, deckId: DeckId, notes: NoteContent[]): Promise<NoteId[]> {
  if (notes.length === 0) return []
  const draft = await startDraft(actor, { name: 'Notes', source: { kind: 'given' }, deckId })
  await setRows(
    actor,
    draft,
    notes.map((note) => ({ note })),
  )
  await updateDraft(actor, draft, { state: 'open', duplicates: 'keep' })
  const refusal = await saveDraft(actor, draft)
  if (refusal) throw new Error(`Refused: ${refusal.refused}`)
  // Stories about drafts count their own.
  await actor.tx.deleteFrom('drafts').where('id', '=', draft.id).execute()
  const newest = actor.tx.selectFrom('notes').select('id').where('deckId', '=', deckId).orderBy('id', 'desc')
  return (await newest.limit(notes.length).execute()).map(({ id }) => id).reverse()
}
