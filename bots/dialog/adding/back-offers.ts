import { requestProposal } from '../../../core/flows/assistant/commissions.ts'
import type { Draft } from '../../../core/importing/drafts/draft.ts'
import { italic, primary, type Text } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { ActionButton } from '../screen.ts'
import { giveBack } from './actions.ts'

/** The ways to get a back for a lone word, besides typing it into the chat. */
export function backOffers({ t, abilities }: Context, draft: Draft): ActionButton[] {
  return abilities.forms ? [primary(t('button-type-back'), giveBack(draft.id))] : []
}

/** Where there is a model, has it propose the rest of the card, and says so. */
export async function promiseProposal(context: Context, draft: Draft): Promise<Text | false> {
  return (await requestProposal(context, draft)) && italic(`✨ ${context.t('proposal-coming')}`)
}
