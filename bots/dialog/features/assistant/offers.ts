import { hasAssistant } from '../../../../core/assistant/preferences.ts'
import { offersTips, showsAnswer } from '../../../../core/flows/assistant/in-round.ts'
import { helpFor } from '../../../../core/flows/assistant/reading-help.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { isPhoto } from '../../../../core/importing/drafts/file-kinds.ts'
import type { RowCounts } from '../../../../core/importing/drafts/rows.ts'
import type { Round } from '../../../../core/study/round.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { button } from '../../widgets/compose.ts'
import * as actions from './actions.ts'

/** Above this share of doubtful or left-out rows, the reader has probably misread the layout. */
const UNSURE_SHARE = 0.3

/** The label says "last card" when the tips are about the previous card and not the one on screen. */
export function tipsButton(context: DialogScope, round: Round): ActionButton | false {
  const label = context.t(showsAnswer(round) ? 'button-tips' : 'button-tips-last')
  return offersTips(context, round) && button(label, actions.showTips(round.id, round.step))
}

export function tryButton(context: DialogScope, draft: Draft): ActionButton | false {
  return !!helpFor(context, draft) && button(context.t('button-ai-try'), actions.letAiTry(draft.id))
}

/** For a file that gave no cards. */
export function assistantOffers(context: DialogScope, draft: Draft): (ActionButton | false)[] {
  const { t } = context
  const { source, refusal, id } = draft
  const code = refusal?.code
  if (code === 'no-meanings')
    return [hasAssistant(context) && button(t('button-ai-meanings'), actions.fillMeanings(id))]
  const isUnread = code === 'prose' || code === 'no-cards'
  const attempt = (isUnread || code === 'scanned' || code === 'garbled') && tryButton(context, draft)
  if (source.kind === 'file' && isPhoto(source.upload))
    return [attempt, hasAssistant(context, 'vision') && button(t('button-photo-things'), actions.nameThings(id))]
  return [attempt, ...(isUnread ? pickingOffer(context, draft) : [])]
}

/** For a file that gave cards, but with many doubts. */
export function unsureOffers(
  context: DialogScope,
  draft: Draft,
  { kept, doubtful, leftOut }: RowCounts,
): ActionButton[] {
  return doubtful + leftOut > (kept + leftOut) * UNSURE_SHARE ? pickingOffer(context, draft) : []
}

function pickingOffer(context: DialogScope, { id, source }: Draft): ActionButton[] {
  const hasText =
    source.kind === 'text' ||
    (source.kind === 'file' &&
      !source.ocrLanguages &&
      /\.(pdf|docx?|odt|rtf|pptx|txt|md)$|^[^.]*$/i.test(source.upload.name))
  return hasText && hasAssistant(context) ? [button(context.t('button-pick-cards'), actions.offerPicking(id))] : []
}
