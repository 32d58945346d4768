import type { Draft } from '../../../core/importing/drafts/draft.ts'
import { primary } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { ActionButton } from '../screen.ts'
import * as actions from './actions.ts'

/** What else can be tried with a file that gave no cards. */
export function refusalOffers({ t }: Context, { id, refusal }: Draft): ActionButton[] {
  if (refusal?.ocrLanguages) return [primary(t('button-ocr'), actions.pickOcr(id, 'eng'))]
  return refusal?.code === 'failed' ? [primary(t('button-read-again'), actions.retryReading(id))] : []
}
