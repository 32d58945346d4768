import { offeredDecks } from '../../../../core/groups/assigned.ts'
import { type Group, loadGroup } from '../../../../core/groups/group.ts'
import { type Joined, joinGroup } from '../../../../core/groups/joining.ts'
import { findPerson } from '../../../../core/groups/members.ts'
import { joinedNews } from '../../../../core/groups/membership-news.ts'
import { addNews } from '../../../../core/learners/news.ts'
import { isRefusal, NOT_FOUND } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { bold, primary, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { isChatOf, isInPublic, translatorFor } from './audience.ts'
import { termLines } from './rule-text.ts'

/**
 * For a button that a whole chat sees: joins the presser if they are no member yet, and then follows the deep link
 * `link`, whose handler checks their rights. The press itself proves that they are in the chat.
 */
export async function joinOnTap(context: DialogScope, id: GroupId, link: string): Promise<Reply> {
  const isNewcomer = (await isChatOf(context, id)) && (await loadGroup(context, id)) === NOT_FOUND
  if (!isNewcomer) return { follow: link, toast: context.t('refused-private-only') }
  const joined = await joinGroup(context, { chat: context.chat })
  return isRefusal(joined) ? joined : joinedReply(context, joined, link)
}

/** Without a link, a member is shown one of the group's cards. */
export async function joinedReply(context: DialogScope, { group, outcome }: Joined, link?: string): Promise<Reply> {
  const toast = context.t(`group-join-${outcome}`, { name: group.name })
  if (outcome === 'unread') return termsReply(context, group, link)
  if (outcome === 'applied' || outcome === 'waiting')
    return isInPublic(context) ? { toast } : screen({ lines: [toast], buttons: [[homeButton(context)]] })
  if (outcome === 'joined') {
    const me = await findPerson(context, group.id, context.learner.id)
    await addNews(context, joinedNews, {
      group: group.name,
      isAsked: group.rules.ownerSeesResults && !me?.sharesResults,
    })
  }
  const hasDecks = (await offeredDecks(context, group.id)).length > 0
  return { follow: link ?? `${hasDecks ? 'gstudy' : 'g'}_${group.id}`, toast }
}

function termsReply(context: DialogScope, group: Group, link?: string): Reply {
  const t = translatorFor(context, group)
  const terms = screen({
    lines: [bold(group.name), t('group-join-unread'), '', ...termLines(t, group.rules)],
    buttons: [[primary(t('group-button-accept-join'), actions.joinHere(group.id, group.terms, link))]],
  })
  return { screen: terms, fresh: true, ...(isInPublic(context) && { audience: 'everyone' }) }
}
