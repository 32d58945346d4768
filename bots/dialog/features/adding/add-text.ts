import { checkNote } from '../../../../core/decks/write-notes.ts'
import { type Draft, startDraft } from '../../../../core/importing/drafts/draft.ts'
import { addCard } from '../../../../core/importing/drafts/one-card.ts'
import { applyOutcome } from '../../../../core/importing/drafts/read-again.ts'
import {
  draftFromText,
  looksLikeList,
  readCard,
  readList,
  usualDeck,
  withLineBreaks,
} from '../../../../core/importing/drafts/typed.ts'
import { readCodeCard } from '../../../../core/importing/drafts/typed-code.ts'
import type { ReadResult } from '../../../../core/readers/reading.ts'
import { tidy, withoutControls } from '../../../../core/readers/tidy.ts'
import { isRefusal, NOT_FOUND, refuse } from '../../../../core/refusal.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { draftScreen } from '../importing/screens.ts'
import { takeNextPart, takeRows } from './pastes.ts'
import { askBackScreen, cardScreen } from './screens.ts'

/** One line is added at once, and several become a draft. */
export async function addText(context: DialogScope, typed: string, chosenDeck?: DeckId): Promise<Reply> {
  const text = withLineBreaks(typed)
  const { limits } = context.installation
  const withCode = readCodeCard(withoutControls(text))
  if (!withCode && text.includes('\n')) {
    return (await takeRows(context, text, chosenDeck)) ?? draftReply(context, text, readList(text, limits), chosenDeck)
  }
  const note = withCode ?? readCard(withoutControls(text), limits)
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

/** Pairs sent without a command become a draft and are never saved at once, since they may be ordinary chat. */
export async function takePasted(context: DialogScope, text: string): Promise<Reply | undefined> {
  const { limits } = context.installation
  const note = readCodeCard(withoutControls(text))
  const taken = (await takeNextPart(context, text)) ?? (note ? undefined : await takeRows(context, text))
  if (taken) return taken
  const result = note
    ? tidy({ ok: true, reading: { rows: [{ note }], skipped: [] } }, limits)
    : looksLikeList(text) && readList(text, limits)
  const isMeant = result && (result.ok || result.refusal.code === 'too-many-notes')
  return isMeant ? draftReply(context, text, result) : undefined
}

/** A text that gives no cards is kept too, so that it can be read by example or get its meanings. */
async function draftReply(context: DialogScope, text: string, result: ReadResult, deckId?: DeckId): Promise<Reply> {
  const name = context.t('usual-deck-name')
  if (result.ok)
    return draftScreen(context, await draftFromText(context, { text, reading: result.reading, name, deckId }))
  if (result.refusal.code === 'too-many-notes') return refuse('deck-full', { limit: result.refusal.limit })
  const target = deckId ?? (await usualDeck(context, name))?.id
  const draft = await startDraft(context, { name, deckId: target, source: { kind: 'text', text } })
  await applyOutcome(context, draft, result)
  return draftScreen(context, draft)
}
