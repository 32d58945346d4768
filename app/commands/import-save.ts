import { translator } from '../../bots/dialog/i18n.ts'
import { listDecks, owns } from '../../core/decks/decks.ts'
import { type Outcome, startDraft, targetOf, updateDraft } from '../../core/importing/drafts/draft.ts'
import { fillDraft } from '../../core/importing/drafts/fill.ts'
import { saveDraft } from '../../core/importing/drafts/save.ts'
import { deckNameOf } from '../../core/importing/drafts/uploads.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import type { Reading, Skipped } from '../../core/readers/reading.ts'
import { fold } from '../../lib/fold.ts'
import type { Failure } from './import-wording.ts'

export interface Saved extends Pick<Outcome, 'added' | 'changed' | 'known' | 'reviews'> {
  readonly deck: string
  readonly skipped: Skipped[]
}

/** Saves into the deck of that name, creating it if needed. With no name, uses the deck that `fillDraft` proposes. */
export async function saveReading(
  actor: LearnerScope,
  reading: Reading,
  fileName: string,
  deckName?: string,
): Promise<Saved | Failure> {
  const draft = await startDraft(actor, { name: deckNameOf(fileName), source: { kind: 'given' } })
  await fillDraft(actor, draft, reading)
  if (deckName) {
    const named = (await listDecks(actor)).find((deck) => owns(actor, deck) && fold(deck.name) === fold(deckName))
    await updateDraft(actor, draft, { name: deckName, deckId: named?.id ?? null, duplicates: 'update' })
  }
  const refusal = await saveDraft(actor, draft)
  if (refusal) return { code: refusal.refused, message: translator()(`refused-${refusal.refused}`, refusal.facts) }
  const { added = 0, changed = 0, known = 0, reviews = 0 } = draft.outcome ?? {}
  const deck = (await targetOf(actor, draft))?.name ?? draft.name
  return { deck, added, changed, known, reviews, skipped: reading.skipped }
}

export function describeSaved({ deck, added, changed, known, reviews, skipped }: Saved): string {
  const counts = `Added: ${added}. Updated: ${changed}. Already there: ${known}. Past reviews: ${reviews}.`
  return `Saved to “${deck}”. ${counts} Skipped: ${skipped.length}${skipped.length > 0 ? ' (--dry-run lists them)' : ''}.`
}
