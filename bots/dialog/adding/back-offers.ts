import type { Draft } from '../../../core/importing/drafts/draft.ts'
import { primary } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { ActionButton } from '../screen.ts'
import { giveBack } from './actions.ts'

/** The ways to get a back for a lone word, besides typing it into the chat. */
export function backOffers({ t, abilities }: Context, draft: Draft): ActionButton[] {
  return abilities.forms ? [primary(t('button-type-back'), giveBack(draft.id))] : []
}
