import type { Draft } from '../../../core/importing/drafts/draft.ts'
import { assistantOffers } from '../assistant/offers.ts'
import { primary } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { ActionButton } from '../screen.ts'
import * as actions from './actions.ts'

/** What else can be tried with a file that gave no cards. */
export function refusalOffers(context: Context, draft: Draft): ActionButton[] {
  const { t } = context
  const { id, refusal } = draft
  if (refusal?.code === 'failed') return [primary(t('button-read-again'), actions.retryReading(id))]
  const ocr = refusal?.ocrLanguages ? [primary(t('button-ocr'), actions.pickOcr(id, 'eng'))] : []
  return [...ocr, ...assistantOffers(context, draft)]
}
