import { requestProposal } from '../../../../core/flows/assistant/draft-requests.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { italic, primary, type Text } from '../../widgets/compose.ts'
import { giveBack } from './actions.ts'

/** The ways to get a back for a lone word, besides typing it into the chat. */
export function backOffers({ t, abilities }: DialogScope, draft: Draft): ActionButton[] {
  return abilities.forms ? [primary(t('button-type-back'), giveBack(draft.id))] : []
}

/** If there is a model, requests a proposal for the rest of the card, and returns the line that announces it. */
export async function requestProposalLine(context: DialogScope, draft: Draft): Promise<Text | false> {
  return (await requestProposal(context, draft)) && italic(`✨ ${context.t('proposal-coming')}`)
}
