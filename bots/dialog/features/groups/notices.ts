import { groupOfChat } from '../../../../core/groups/chats.ts'
import { type Group, loadGroup } from '../../../../core/groups/group.ts'
import { findPerson } from '../../../../core/groups/members.ts'
import {
  announcementNotice,
  announcementPost,
  type GroupUpdate,
  groupCard,
  groupUpdateNews,
  groupUpdateNotice,
  groupUpdatePost,
  studyCall,
  studyReminder,
} from '../../../../core/groups/notices.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ChatScope, type DialogScope, type Feature, onChatNotice, onNews, onNotice } from '../../engine/feature.ts'
import { type Translate, translator } from '../../i18n.ts'
import { bold, button, primary, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { decksLine, groupCardScreen } from './card.ts'
import { stopMessagesButton, studyButton } from './controls.ts'

export const groupNotices: Pick<Feature, 'news' | 'notices' | 'chatNotices'> = {
  news: [onNews(groupUpdateNews, ({ t }, update) => updateText(t, update))],
  notices: [
    onNotice(groupUpdateNotice, updateScreen),
    onNotice(announcementNotice, updateScreen),
    onNotice(studyReminder, (context, { groupId }) => reminderScreen(context, groupId)),
  ],
  chatNotices: [
    onChatNotice(groupCard, (context, { groupId }) =>
      ifStillBound(context, groupId, (group) => groupCardScreen(context, group)),
    ),
    onChatNotice(groupUpdatePost, updatePost),
    onChatNotice(announcementPost, updatePost),
    onChatNotice(studyCall, (context, { groupId }) =>
      ifStillBound(context, groupId, async (group, t) =>
        screen({
          lines: [bold(t('group-study-now')), await decksLine(context, t, group)],
          buttons: [[studyButton(t, groupId)]],
        }),
      ),
    ),
  ],
}

/** A notice may have been delayed by quiet hours, and the chat bound to another group meanwhile. */
export async function ifStillBound(
  context: ChatScope,
  id: GroupId | null,
  word: (group: Group, t: Translate) => Promise<Screen> | Screen,
): Promise<Screen | undefined> {
  const group = await groupOfChat(context, context.chat.id)
  return group?.id === id && !group.archivedAt ? word(group, translator(group.rules.language)) : undefined
}

function updatePost(context: ChatScope, update: GroupUpdate): Promise<Screen | undefined> {
  return ifStillBound(context, update.groupId, (_group, t) => screen({ lines: [updateText(t, update)] }))
}

function updateText(t: Translate, { group, event }: GroupUpdate): string {
  if (event.about === 'milestone' && event.coins === 0) return t('group-news-milestone-unpaid', { group, ...event })
  return t(`group-news-${event.about}`, { group, ...event })
}

/** Someone who has been removed is still told why, but gets no button to turn messages off. */
async function updateScreen(context: DialogScope, update: GroupUpdate): Promise<Screen | undefined> {
  const { t } = context
  const { groupId, event } = update
  const lines = [updateText(t, update)]
  if (event.about === 'removed' || event.about === 'dropped') return screen({ lines, buttons: [[homeButton(context)]] })
  if (!(await findPerson(context, groupId, context.learner.id))?.takesMessages) return undefined
  const open = event.about === 'applicant' ? actions.showPeople(groupId, 'applicants', 0) : actions.openGroup(groupId)
  return screen({ lines, buttons: [[button(t('group-button-open'), open), stopMessagesButton(t, groupId)]] })
}

async function reminderScreen(context: DialogScope, id: GroupId): Promise<Screen | undefined> {
  const { t } = context
  const group = await loadGroup(context, id, 'take-part')
  if (isRefusal(group)) return undefined
  return screen({
    lines: [t('group-study-reminder', { name: group.name })],
    buttons: [[primary(t('group-button-study'), actions.study(id)), stopMessagesButton(t, id)]],
  })
}
