import { cardProposed, type DraftRequest, draftWritten } from '../../../../core/assistant/job-kinds.ts'
import { lastActionMs } from '../../../../core/assistant/last-action.ts'
import { PICKS } from '../../../../core/assistant/prompts/cards.ts'
import { listDecks, owns } from '../../../../core/decks/decks.ts'
import type { NoteContent } from '../../../../core/decks/note-content.ts'
import { checkAssistant } from '../../../../core/flows/assistant/access.ts'
import { requestDraft, waitingDraft } from '../../../../core/flows/assistant/draft-requests.ts'
import { helpFor, requestExamples } from '../../../../core/flows/assistant/reading-help.ts'
import { type Draft, loadDraft } from '../../../../core/importing/drafts/draft.ts'
import { addCard } from '../../../../core/importing/drafts/one-card.ts'
import { allRows, pageOfRows } from '../../../../core/importing/drafts/rows.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onNotice, onPress, type Reply, warning } from '../../engine/feature.ts'
import { dropForm } from '../../engine/forms.ts'
import { bold, button, headed, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { giveBack } from '../adding/actions.ts'
import { cardScreen } from '../adding/screens.ts'
import { deckPicker } from '../decks/deck-picker.ts'
import { backToRows, showDraft } from '../importing/actions.ts'
import { draftScreen } from '../importing/screens.ts'
import { withDraft, withUnsavedDraft } from '../importing/with-draft.ts'
import * as actions from './actions.ts'

const SHOWN_DETAILS = 3

export const drafting = {
  actions: [
    onPress(actions.pickDeckToEnrich, whichDeckScreen),
    onPress(actions.enrichDeck, (context, deckId) => startGenerating(context, { from: 'deck', deckId })),
    onPress(actions.offerPicking, withDraft(pickingScreen)),
    onPress(actions.pickFromText, (context, sourceId, picking) =>
      startGenerating(context, { from: 'text', sourceId, picking }),
    ),
    onPress(actions.letAiTry, withUnsavedDraft(tryReading)),
    onPress(actions.fillMeanings, (context, sourceId) => startGenerating(context, { from: 'words', sourceId })),
    onPress(actions.acceptProposal, withDraft(accept)),
  ],

  notices: [
    // Always safe to show: the message that it replaces has only Cancel, and a cancelled draft gets no notice.
    onNotice(draftWritten, async (context, { draftId, commission: request, refusal, share }) => {
      const { t } = context
      const draft = await loadDraft(context, draftId)
      if (isRefusal(draft)) return undefined
      const cause = refusal && warning(context, refusal)
      if (cause && draft.state === 'discarded') {
        const again = primary(t('form-try-again'), retryPayload(request))
        const back = 'sourceId' in request && backButton(context, showDraft(request.sourceId))
        return screen({ lines: [bold(draft.name), cause], buttons: [[again], [back, homeButton(context)]] })
      }
      const part =
        share && t(`written-part-of-${request.from}`, { percent: Math.ceil((100 * share.done) / share.total) })
      const details = request.from === 'deck' ? await newDetails(context, draft) : []
      return headed(
        [cause, part, italic(t(`written-from-${request.from}`)), ...details],
        await draftScreen(context, draft),
      )
    }),

    onNotice(cardProposed, async (context, { draftId, act, refusal }) => {
      const draft = await waitingDraft(context, draftId)
      if (draft?.source.kind !== 'card' || (await lastActionMs(context)) !== act) return undefined
      const [row] = await allRows(context, draft, 'kept')
      return proposalScreen(context, draft, row?.note ?? { front: draft.source.front, back: '' }, refusal)
    }),
  ],
} satisfies Feature

export function startGenerating(context: DialogScope, request: DraftRequest): Promise<Reply> {
  return unlessRefused(requestDraft(context, request), (draft) => workingScreen(context, draft, 'assistant-writing'))
}

async function tryReading(context: DialogScope, draft: Draft): Promise<Reply> {
  const help = helpFor(context, draft)
  if (help === 'pages') return startGenerating(context, { from: 'pages', sourceId: draft.id })
  if (!help) return (await checkAssistant(context, { ability: 'vision' })) ?? NOT_FOUND
  return (await requestExamples(context, draft)) ?? workingScreen(context, draft, 'assistant-looking')
}

export function workingScreen({ t }: DialogScope, { id, name }: Draft, key: string): Screen {
  return screen({ lines: [bold(name), `⏳ ${t(key)}`], buttons: [[button(t('form-cancel'), backToRows(id))]] })
}

export function pickingScreen(context: DialogScope, { id, name }: Draft): Screen {
  const { t } = context
  return screen({
    lines: [bold(name), t('picking-ask')],
    buttons: [
      PICKS.map((each) => button(t(`button-pick-${each}`), actions.pickFromText(id, each))),
      [backButton(context, showDraft(id))],
    ],
  })
}

/** A sample of the added details. The preview shows only fronts and backs, which the deck has already. */
async function newDetails(context: DialogScope, draft: Draft): Promise<string[]> {
  const { items } = await pageOfRows(context, draft, 'kept', { index: 0, size: SHOWN_DETAILS })
  return items.map(({ note }) => `• ${[note.front, note.transcription, note.example].filter(Boolean).join(' · ')}`)
}

function retryPayload(request: DraftRequest): string {
  switch (request.from) {
    case 'topic':
      return actions.generateDeck()
    case 'deck':
      return actions.enrichDeck(request.deckId)
    case 'text':
      return actions.pickFromText(request.sourceId, request.picking)
    case 'words':
      return actions.fillMeanings(request.sourceId)
    case 'pages':
      return actions.letAiTry(request.sourceId)
  }
}

async function whichDeckScreen(context: DialogScope, index: number): Promise<Reply> {
  const decks = (await listDecks(context)).filter((deck) => owns(context, deck) && deck.noteCount > 0)
  if (decks.length === 0) return refuse('no-deck-to-enrich')
  return deckPicker(context, {
    lines: [bold(context.t('enrich-ask'))],
    decks,
    index,
    pick: actions.enrichDeck,
    turnTo: actions.pickDeckToEnrich,
    buttons: [backButton(context, go('assistant'))],
  })
}

function proposalScreen(context: DialogScope, { id }: Draft, note: NoteContent, refusal: Refusal | undefined): Screen {
  const { t } = context
  const { front, back, transcription, plural, example } = note
  return screen({
    lines: [
      bold(front),
      [transcription, plural && t('card-plural', { plural })].filter(Boolean).join(' · ') || undefined,
      back || undefined,
      example && italic(example),
      '',
      refusal ? warning(context, refusal) : italic(t('assistant-may-err')),
    ],
    buttons: [
      [!refusal && primary(t('button-save-proposal'), actions.acceptProposal(id))],
      [button(t('button-type-back'), giveBack(id)), button(t('form-cancel'), dropForm())],
    ],
  })
}

async function accept(context: DialogScope, draft: Draft): Promise<Reply> {
  const [row] = draft.source.kind === 'card' ? await allRows(context, draft, 'kept') : []
  if (!row) return NOT_FOUND
  const refusal = draft.state === 'waiting' ? await addCard(context, draft, row.note) : undefined
  return refusal ?? cardScreen(context, draft)
}
