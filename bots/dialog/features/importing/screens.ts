import { type Draft, type Outcome, targetOf } from '../../../../core/importing/drafts/draft.ts'
import type { Change } from '../../../../core/importing/drafts/job-kinds.ts'
import { readAgain } from '../../../../core/importing/drafts/read-again.ts'
import { hasRows } from '../../../../core/importing/drafts/rows.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { refusalText } from '../../i18n.ts'
import { bold, button, danger, headed, primary, progressBar, screen } from '../../widgets/compose.ts'
import { commandText, confirmScreen, homeButton } from '../../widgets/navigation.ts'
import { postSceneButton } from '../assistant/photo-post.ts'
import { showDeck } from '../decks/actions.ts'
import { newExam } from '../exams/actions.ts'
import { reviewDeck } from '../review/actions.ts'
import { withGroupOffer, withSaveForGroup } from '../setup/drafts.ts'
import * as actions from './actions.ts'
import { askAgainScreen } from './not-right-screen.ts'
import { previewScreen } from './preview.ts'
import { refusedScreen } from './refused.ts'

/** The screen for the draft's current state. */
export async function draftScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  switch (draft.state) {
    case 'waiting':
      return readingScreen(context, draft)
    case 'refused':
      return refusedScreen(context, draft)
    case 'open':
      return withSaveForGroup(context, draft, await previewScreen(context, draft))
    case 'saving':
    case 'undoing':
      return screen({ lines: [bold(draft.name), `⏳ ${t(`draft-${draft.state}`)}`] })
    case 'saved':
      return savedScreen(context, draft)
    case 'discarded':
      return setAsideScreen(context, draft, t('draft-discarded'))
  }
}

export async function changedScreen(context: DialogScope, draft: Draft, change: Change): Promise<Screen> {
  const { t } = context
  const { event, refusal, keptEdits } = change
  if (event === 'undone' && draft.state === 'open') return setAsideScreen(context, draft, `↩️ ${t('draft-undone')}`)
  const problem = refusal ? refusalText(t, refusal) : event === 'failed' && t('draft-step-failed')
  const asksAgain = event === 'not-taught' && (draft.state === 'open' || draft.state === 'refused')
  const body = await (asksAgain ? askAgainScreen : draftScreen)(context, draft)
  const head = [problem && `⚠️ ${problem}`, asksAgain && draft.state === 'open' && t('draft-unchanged')]
  return headed([...head, keptEdits ? t('draft-edits-kept', { count: keptEdits }) : undefined], body)
}

/** Reads the draft's source again with other settings, and shows the result. */
export function readAgainReply(
  context: DialogScope,
  draft: Draft,
  how: Parameters<typeof readAgain>[3],
): Promise<Reply> {
  return unlessRefused(readAgain(context, askerOf(context), draft, how), (change) =>
    changedScreen(context, draft, change),
  )
}

export function readingScreen(
  { t }: DialogScope,
  draft: Draft,
  progress?: { done: number; total: number; isWaiting?: boolean },
): Screen {
  const share = progress && progress.total > 0 ? Math.min(1, progress.done / progress.total) : undefined
  const percent = new Intl.NumberFormat(t.locale, { style: 'percent' })
  return screen({
    lines: [
      bold(draft.name),
      `⏳ ${t(progress?.isWaiting ? 'draft-waiting' : 'draft-reading')}`,
      share !== undefined && `${progressBar(share, 1)} ${percent.format(share)}`,
    ],
    buttons: [[button(t('form-cancel'), actions.backToRows(draft.id))]],
  })
}

async function setAsideScreen(context: DialogScope, draft: Draft, text: string): Promise<Screen> {
  const back = button(context.t('button-back-to-draft'), actions.backToRows(draft.id))
  return screen({ lines: [text], buttons: [[(await hasRows(context, draft)) && back, homeButton(context)]] })
}

async function savedScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const deck = await targetOf(context, draft)
  if (!deck || !draft.outcome) return screen({ lines: [t('refused-not-found')], buttons: [[homeButton(context)]] })
  const { added, changed, reviews } = draft.outcome
  const saved = screen({
    lines: [bold(`✅ ${deck.name}`), ...outcomeLines(context, draft.outcome)],
    buttons: [
      [primary(t('button-review'), reviewDeck(deck.id)), button(t('exam-button-prepare'), newExam(deck.id))],
      [
        button(t('button-open-deck'), showDeck(deck.id)),
        added + changed + reviews > 0 && button(t('button-undo-import'), actions.askUndo(draft.id)),
      ],
      [await postSceneButton(context, draft), homeButton(context)],
    ],
  })
  return withGroupOffer(context, draft, deck.id, saved)
}

function outcomeLines({ t }: DialogScope, outcome: Outcome): string[] {
  return (['added', 'changed', 'known', 'reviews'] as const)
    .filter((part) => outcome[part] > 0)
    .map((part) => t(`saved-${part}`, { count: outcome[part] }))
}

export function confirmUndoScreen(context: DialogScope, { id }: Draft): Screen {
  const { t } = context
  return confirmScreen(
    context,
    [t('draft-undo-ask')],
    danger(t('button-yes-undo'), actions.undoImport(id)),
    actions.showDraft(id),
  )
}

export function invitationScreen(context: DialogScope, open: Draft | undefined): Screen {
  const { t, installation } = context
  return screen({
    lines: [
      bold(t('import-title')),
      t('import-about', { limitMb: installation.limits.uploadMb }),
      '',
      t('import-formats'),
      '',
      t('import-paste', { command: commandText(context, 'add') }),
    ],
    buttons: [
      [open && primary(t('button-open-draft', { name: open.name }), actions.showDraft(open.id))],
      [homeButton(context)],
    ],
  })
}
