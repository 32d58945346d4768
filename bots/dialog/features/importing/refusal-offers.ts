import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { primary } from '../../widgets/compose.ts'
import { assistantOffers } from '../assistant/offers.ts'
import * as actions from './actions.ts'

/** What else can be tried with a file that gave no cards. */
export function refusalOffers(context: DialogScope, draft: Draft): ActionButton[] {
  const { t } = context
  const { id, refusal } = draft
  if (refusal?.code === 'failed') return [primary(t('button-read-again'), actions.retryReading(id))]
  const ocr = refusal?.ocrLanguages ? [primary(t('button-ocr'), actions.pickOcr(id, 'eng'))] : []
  return [...ocr, ...assistantOffers(context, draft)]
}
