import { chatsOf } from '../../../../core/groups/chats.ts'
import { type ClosedChat, chatClosed, chatClosedNews } from '../../../../core/groups/closed-chats.ts'
import { type Group, roleIn } from '../../../../core/groups/group.ts'
import { loadChat } from '../../../../core/learners/chats.ts'
import { type DialogScope, type Feature, onNews, onNotice } from '../../engine/feature.ts'
import { button, screen } from '../../widgets/compose.ts'
import { openGroup } from '../groups/actions.ts'

export const closedChatRoutes = {
  news: [onNews(chatClosedNews, closedText)],
  notices: [
    onNotice(chatClosed, async (context, closed) => {
      const isStillClosed = (await loadChat(context, closed.chatId))?.isOwnerTold
      if (!isStillClosed || (await roleIn(context, closed.groupId, context.learner.id)) !== 'owner') return undefined
      const open = button(context.t('group-button-open'), openGroup(closed.groupId))
      return screen({ lines: [closedText(context, closed)], buttons: [[open]] })
    }),
  ],
} satisfies Feature

/** A warning for each of the group's chats that refused the last post. */
export async function closedChatLines(context: DialogScope, { id, name }: Group): Promise<string[]> {
  return (await chatsOf(context, id))
    .filter(({ pausedAt, isOwnerTold }) => pausedAt || isOwnerTold)
    .map(({ title, platform }) => closedText(context, { group: name, chat: title ?? '', platform }))
}

function closedText({ t }: DialogScope, { group, chat, platform }: Omit<ClosedChat, 'groupId' | 'chatId'>): string {
  const what =
    chat && chat !== group ? t('quiet-chat-closed-named', { chat, group }) : t('quiet-chat-closed', { group })
  return `⚠️ ${what} ${t('quiet-chat-remedy', { platform })}`
}
