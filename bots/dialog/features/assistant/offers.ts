import { hasAssistant } from '../../../../core/assistant/preferences.ts'
import { offersTips, showsAnswer } from '../../../../core/flows/assistant/in-round.ts'
import type { Draft, Upload } from '../../../../core/importing/drafts/draft.ts'
import type { RowCounts } from '../../../../core/importing/drafts/rows.ts'
import type { Round } from '../../../../core/study/round.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { button } from '../../widgets/compose.ts'
import * as actions from './actions.ts'

/** With so many of its rows doubted or left out, the reader has probably misjudged the layout. */
const UNSURE_SHARE = 0.3

/** Names the card, where that is not the one on screen. */
export function tipsButton(context: DialogScope, round: Round): ActionButton | false {
  const label = context.t(showsAnswer(round) ? 'button-tips' : 'button-tips-last')
  return offersTips(context, round) && button(label, actions.showTips(round.id, round.step))
}

export function isPhoto({ name, mimeType }: Pick<Upload, 'name' | 'mimeType'>): boolean {
  return /^image\/(jpeg|png|webp|avif)/.test(mimeType ?? '') || /\.(jpe?g|png|webp|avif)$/i.test(name)
}

/** For a file that gave no cards. */
export function assistantOffers(context: DialogScope, draft: Draft): ActionButton[] {
  const { source, refusal, id } = draft
  if (source.kind === 'file' && isPhoto(source.upload)) {
    return hasAssistant(context, 'vision') ? [button(context.t('button-photo-things'), actions.nameThings(id))] : []
  }
  return refusal?.code === 'prose' || refusal?.code === 'no-cards' ? pickingOffer(context, draft) : []
}

/** For a file that gave cards, but with many doubts. */
export function unsureOffers(
  context: DialogScope,
  draft: Draft,
  { kept, doubtful, leftOut }: Omit<RowCounts, 'reviews'>,
): ActionButton[] {
  return doubtful + leftOut > (kept + leftOut) * UNSURE_SHARE ? pickingOffer(context, draft) : []
}

function pickingOffer(context: DialogScope, { id, source }: Draft): ActionButton[] {
  const hasText =
    source.kind === 'text' ||
    (source.kind === 'file' && !source.ocrLanguages && /\.(pdf|docx|txt|md)$|^[^.]*$/i.test(source.upload.name))
  return hasText && hasAssistant(context) ? [button(context.t('button-pick-cards'), actions.offerPicking(id))] : []
}
