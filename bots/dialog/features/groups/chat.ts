import { bindChat, freeChat, maySetUp } from '../../../../core/groups/binding.ts'
import { cardPosts } from '../../../../core/groups/cards.ts'
import { groupOfChat } from '../../../../core/groups/chats.ts'
import { type Group, listGroups, may, roleIn } from '../../../../core/groups/group.ts'
import { joinGroup } from '../../../../core/groups/joining.ts'
import { isRefusal, NOT_FOUND, refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply, type ReplyParts } from '../../engine/feature.ts'
import { bold, button, danger, italic, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen, go } from '../../widgets/navigation.ts'
import { presetButtons, presetLines } from '../setup/greeting.ts'
import * as actions from './actions.ts'
import { isInPublic, withAudience, withGroupHere } from './audience.ts'
import { groupCardScreen } from './card.ts'
import { joinedReply } from './join-on-tap.ts'

const IN_GROUPS = { inGroups: true }
const FOR_ADMINS = { inGroups: true, asksAdmin: true }
const NOT_ADMIN = refuse('group-chat-admin')

/** What `/group` shows in a group chat. */
export async function chatReply(context: DialogScope): Promise<Reply> {
  const { t, isChatAdmin, learner } = context
  const group = await groupOfChat(context, context.chat)
  if (group && !group.archivedAt) {
    const role = await roleIn(context, group.id, learner.id)
    if (group.setup && role === 'owner' && !isInPublic(context)) return { follow: `setup_${group.id}` }
    const offersToFree = isChatAdmin && role !== 'owner' && role !== 'moderator'
    return cardReply(context, group, { offersToFree })
  }
  if (!(await maySetUp(context, context))) return refuse(group ? 'group-archived' : 'no-group-here')
  const offer = screen({
    lines: [
      bold(t('group-offer-title')),
      group && t('group-offer-archived', { name: group.name }),
      t('group-offer-body'),
      '',
      ...presetLines(t),
      '',
      isInPublic(context) && italic(t('group-offer-public')),
    ],
    buttons: [...presetButtons(t).map((each) => [each]), [button(t('group-button-connect'), actions.offerToBind())]],
  })
  return withAudience(context, offer)
}

export async function cardReply(
  context: DialogScope,
  group: Group,
  options?: Parameters<typeof groupCardScreen>[2],
): Promise<ReplyParts> {
  return {
    screen: await groupCardScreen(context, group, options),
    audience: 'everyone',
    post: cardPosts(group.id).latest,
  }
}

export const chatRoutes: ActionRoute[] = [
  onPress(actions.cardHere, (context) => withGroupHere(context, (group) => cardReply(context, group)), IN_GROUPS),
  onPress(actions.joinHere, join, IN_GROUPS),
  onPress(actions.startHere, (context) => (context.chat.kind === 'group' ? chatReply(context) : NOT_FOUND), FOR_ADMINS),
  onPress(actions.offerToBind, offerToBind, FOR_ADMINS),
  onPress(
    actions.bindHere,
    (context, id) => unlessRefused(bindChat(context, id, context), (group) => cardReply(context, group)),
    FOR_ADMINS,
  ),
  onPress(actions.askFreeChat, askFreeChat, FOR_ADMINS),
  onPress(
    actions.freeChat,
    async (context, id) =>
      (await freeChat(context, id, context)) ?? {
        screen: screen({ lines: [context.t('group-freed')] }),
        audience: 'everyone',
      },
    FOR_ADMINS,
  ),
]

async function join(context: DialogScope, id?: GroupId, terms?: number, link?: string): Promise<Reply> {
  const joined = await joinGroup(context, { chat: context.chat }, id && terms ? { id, terms } : undefined)
  if (isRefusal(joined)) return joined
  // A card with earlier terms on it is brought up to date.
  if (joined.outcome === 'unread' && terms && !link)
    return { toast: context.t('group-join-unread'), ...(await cardReply(context, joined.group)) }
  return joinedReply(context, joined, link)
}

async function offerToBind(context: DialogScope): Promise<Reply> {
  const { t } = context
  if (!(await maySetUp(context, context))) return NOT_ADMIN
  const groups = (await listGroups(context)).filter((group) => may(group, 'manage-chats'))
  const choice = screen({
    lines: [
      bold(t('group-button-connect')),
      groups.length > 0 ? t('group-connect-which') : t('group-connect-none', { command: commandText(context, 'link') }),
    ],
    menu: {
      placeholder: t('group-menu-group'),
      options: groups.map(({ id, name }) => ({ label: name, payload: actions.bindHere(id) })),
    },
    buttons: [[backButton(context, go('group'))]],
  })
  return withAudience(context, choice)
}

function askFreeChat(context: DialogScope, id: GroupId): Reply {
  const { t } = context
  if (!context.isChatAdmin) return NOT_ADMIN
  const yes = danger(t('group-button-disconnect'), actions.freeChat(id))
  return withAudience(context, confirmScreen(context, [t('group-free-ask')], yes, actions.cardHere()))
}
