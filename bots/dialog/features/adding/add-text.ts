import { checkNote } from '../../../../core/decks/write-notes.ts'
import { type Draft, startDraft } from '../../../../core/importing/drafts/draft.ts'
import { addCard } from '../../../../core/importing/drafts/one-card.ts'
import {
  draftFromText,
  looksLikeList,
  readCard,
  readList,
  usualDeck,
  withLineBreaks,
} from '../../../../core/importing/drafts/typed.ts'
import { withoutControls } from '../../../../core/readers/tidy.ts'
import { isRefusal, NOT_FOUND, refuse } from '../../../../core/refusal.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { draftScreen } from '../importing/screens.ts'
import { askBackScreen, cardScreen } from './screens.ts'

/** One line is added at once, and several become a draft. */
export async function addText(context: DialogScope, typed: string, chosenDeck?: DeckId): Promise<Reply> {
  const text = withLineBreaks(typed)
  if (text.includes('\n')) return (await draftReply(context, text, chosenDeck)) ?? refuse('no-pairs')
  const { limits } = context.installation
  const note = readCard(withoutControls(text), limits)
  const faulty = checkNote(note, limits)
  if (faulty?.refused === 'field-too-long') return faulty
  const name = context.t('usual-deck-name')
  const deckId = chosenDeck ?? (await usualDeck(context, name))?.id
  const draft = await startDraft(context, { name, deckId, source: { kind: 'card', front: note.front } })
  if (faulty) return askBackScreen(context, draft, note.front)
  return (await addCard(context, draft, note)) ?? cardScreen(context, draft)
}

export async function addBack(context: DialogScope, draft: Draft, back: string): Promise<Reply> {
  if (draft.source.kind !== 'card') return NOT_FOUND
  const refusal = draft.state === 'waiting' && (await addCard(context, draft, { front: draft.source.front, back }))
  return isRefusal(refusal) ? refusal : cardScreen(context, draft)
}

/** Pairs that come with no command are never saved unconfirmed: they might be mere talk. */
export function takePasted(context: DialogScope, text: string): Promise<Reply | undefined> | undefined {
  return looksLikeList(text) ? draftReply(context, text) : undefined
}

async function draftReply(context: DialogScope, text: string, deckId?: DeckId): Promise<Reply | undefined> {
  const result = readList(text, context.installation.limits)
  if (!result.ok && result.refusal.code === 'too-many-notes')
    return refuse('deck-full', { limit: result.refusal.limit })
  if (!result.ok) return undefined
  const name = context.t('usual-deck-name')
  return draftScreen(context, await draftFromText(context, { text, reading: result.reading, name, deckId }))
}
