import type { DeckId, DraftId } from '../../../db/ids.ts'
import { later, MINUTE_MS } from '../../../lib/clock.ts'
import { type DraftRequest, proposeCard, writeDraft } from '../../assistant/job-kinds.ts'
import type { Languages } from '../../assistant/preferences.ts'
import { listDecks, loadOwnDeck, owns } from '../../decks/decks.ts'
import { type Draft, latestDraft, loadDraft, startDraft, updateDraft } from '../../importing/drafts/draft.ts'
import { guessLanguages } from '../../importing/drafts/languages.ts'
import { type NewRow, setRows } from '../../importing/drafts/rows.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { checkAssistant, type Requester, startRequest } from './access.ts'
import { incompleteNotes } from './enrich.ts'

/** A draft that has waited longer than this no longer blocks the learner's next request. */
const BUSY_MS = 10 * MINUTE_MS

/** The only effect of the model's answer is an unsaved draft, which limits what a prompt injection can do. */
export async function requestDraft(requester: Requester, request: DraftRequest): Promise<Draft | Refusal> {
  const deckId = request.from === 'deck' ? request.deckId : undefined
  const refusal = await checkAssistant(requester, {
    deckIds: deckId && [deckId],
    ability: request.from === 'pages' ? 'vision' : 'chat',
  })
  const name = refusal ?? (await nameFor(requester, request))
  if (isRefusal(name)) return name
  const waiting = await latestDraft(requester, 'waiting')
  if (waiting?.source.kind === 'given' && later(waiting.touchedAt, BUSY_MS) > requester.now)
    return refuse('assistant-at-work')

  const target = request.from === 'words' ? await deckForWords(requester, request.sourceId, name) : deckId
  const draft = await startDraft(requester, { name, deckId: target, source: { kind: 'given' } })
  await startRequest(requester, writeDraft, { draftId: draft.id, commission: request }, deckId && [deckId])
  return draft
}

/** A long list gets its meanings a part at a time, and the parts belong in one deck. */
async function deckForWords(actor: LearnerScope, sourceId: DraftId, name: string): Promise<DeckId | undefined> {
  const source = await loadDraft(actor, sourceId)
  const chosen = isRefusal(source) ? null : source.deckId
  return chosen ?? (await listDecks(actor)).find((deck) => owns(actor, deck) && deck.name === name)?.id
}

/** Also checks that the material is the learner's, and that there is something to do. */
async function nameFor(actor: LearnerScope, request: DraftRequest): Promise<string | Refusal> {
  switch (request.from) {
    case 'topic': {
      const { topic, level } = request.order
      return `${topic.replace(/^./u, (letter) => letter.toUpperCase())} (${level})`
    }
    case 'deck': {
      const deck = await loadOwnDeck(actor, request.deckId)
      if (isRefusal(deck)) return deck
      return (await incompleteNotes(actor, deck.id)).total > 0 ? deck.name : refuse('nothing-to-enrich')
    }
    case 'text':
    case 'words':
    case 'pages': {
      const draft = await loadDraft(actor, request.sourceId)
      return !isRefusal(draft) && ['file', 'text'].includes(draft.source.kind) ? draft.name : NOT_FOUND
    }
  }
}

/** Undefined once the draft has been cancelled or filled. */
export async function waitingDraft(actor: LearnerScope, id: DraftId): Promise<Draft | undefined> {
  const draft = await loadDraft(actor, id)
  return !isRefusal(draft) && draft.state === 'waiting' ? draft : undefined
}

export async function openDraft(
  actor: LearnerScope,
  draft: Draft,
  rows: readonly NewRow[],
  languages?: Languages,
): Promise<void> {
  const sides = languages
    ? { frontLanguage: languages.front ?? null, backLanguage: languages.back }
    : await guessLanguages(rows.flatMap(({ note, leftOut }) => (leftOut ? [] : note)))
  await updateDraft(actor, draft, { state: 'open', refusal: null, ...sides })
  await setRows(actor, draft, rows)
}

/** For a word that was added with no back. Says whether a proposal is on its way. */
export async function requestProposal(requester: Requester, draft: Draft): Promise<boolean> {
  const deckIds = draft.deckId ? [draft.deckId] : []
  if (await checkAssistant(requester, { deckIds })) return false
  await startRequest(requester, proposeCard, { draftId: draft.id }, deckIds)
  return true
}
